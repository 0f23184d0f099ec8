/** The FL (Fortran) and CL (C) routines, with NAG's names, arguments and error conventions. */
export * from "./routines.generated.js";
export { ref } from "./runtime/cells.js";
export * from "./runtime/enum-members.js";
export * from "./runtime/error-codes.js";
export { NagHardFailure } from "./runtime/hard-failure.js";
export {
  INIT_FAIL,
  NAGERR_DEFAULT,
  type NagError,
  type NagErrorHandler,
  nagError,
  SET_FAIL,
} from "./runtime/nag-error.js";
export * from "./runtime/structures.js";
export type * from "./runtime/types.js";
export { setUnitWriter, type UnitWriter } from "./runtime/units.js";
