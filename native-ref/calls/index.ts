export { type Backend, buildFrame, type Frame, type PerformOptions, performCall, readOutputs } from "./perform.js";
export { declaredLength, extentOf, nameOf, type Shape, scalarErrors, shapeOf } from "./shape.js";
export type * from "./types.js";
