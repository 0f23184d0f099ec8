import { byColumns, byRows } from "../../../src/linear/matrix.js";

/** The first argument of a CL form that takes either layout. Its `rowMajor` is `order == 'R'`. */
export const STORAGE_ORDER = "character enum[C=Nag_ColMajor R=Nag_RowMajor] from['C']: How matrices are stored";

/** Makes views of a call's matrices. */
export function viewFor(rowMajor: boolean): typeof byRows {
  return rowMajor ? byRows : byColumns;
}
