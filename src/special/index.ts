export * from "./incomplete/index.js";
export * from "./one-argument.js";
export type { SpecialFunction, SpecialOptions } from "./over-numbers.js";
export * from "./several-arguments.js";
