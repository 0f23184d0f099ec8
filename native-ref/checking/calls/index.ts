export { buildFrame, performCall } from "./perform.js";
export { extentOf, type Shape, scalarErrors, shapeOf } from "./shape.js";
export type * from "./types.js";
