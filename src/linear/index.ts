export * from "./decompositions.js";
export * from "./systems.js";
