import * as compat from "../../compat/index.js";

/** What an output holds wherever a routine must not write. */
export const UNTOUCHED = -777;

export const blank = (length) => new Float64Array(length).fill(UNTOUCHED);

/** Calls an FL routine quietly, and returns its `ifail`. */
export function fl(routine, ...args) {
  const ifail = compat.ref(1);
  routine(...args, ifail);
  return ifail.value;
}

/** Calls a CL routine quietly, and returns its code. */
export function cl(routine, ...args) {
  const fail = compat.nagError();
  routine(...args, fail);
  return fail.code;
}

export const doubledFirst = ([first, ...rest]) => [2 * first, ...rest];
