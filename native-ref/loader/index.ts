export { referenceLibrary } from "../reference/index.js";
export { loadLibrary } from "./library.js";
export type {
  DeclaredRoutine,
  IntegerWidth,
  LoadOptions,
  NativeLibrary,
  ProductDetails,
  RawOutcome,
  Routines,
  Violation,
} from "./types.js";
export { NativeWriteError } from "./write-error.js";
