export { type Callback, parameterValues } from "./callbacks.js";
export { performCall } from "./perform.js";
export { blankArray, NO_WORKSPACE, prepareCall, UNSET_REAL } from "./prepare.js";
export { extentOf, resultIndices, type Shape, scalarErrors, scalarsOf, shapeOf, usedIndices } from "./shape.js";
export * from "./types.js";
