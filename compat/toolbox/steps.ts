/** What the generated Toolbox forms are made of. */
export * from "./callbacks.js";
export { renamed, settle } from "./errors.js";
export * from "./inputs.js";
export * from "./options.js";
export * from "./outputs.js";
