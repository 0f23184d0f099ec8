/** Calls the FL or the CL form of an element-wise routine alike. */
import { nagError, ref } from "../../compat/index.js";

export const SENTINEL = -77;

/** Output arrays with room for `count` results and one sentinel more. */
export const outputs = (count: number) => ({
  results: new Float64Array(count + 1).fill(SENTINEL),
  ivalid: new Int32Array(count + 1).fill(SENTINEL),
});

export function quietIfail(routine, ...args) {
  const ifail = ref(1);
  routine(...args, ifail);
  return ifail.value;
}

export function failure(routine, ...args) {
  const fail = nagError();
  routine(...args, fail);
  return { code: fail.code, message: fail.message.replace(/\s+/g, " ") };
}
