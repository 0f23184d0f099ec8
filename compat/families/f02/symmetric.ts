import { eigenvaluesOf } from "../../../src/linear/eigen.js";
import type { CallOf, Family, ResultOf } from "../../description/family.js";
import { storeReals } from "../../runtime/arrays.js";
import { fault } from "../../runtime/fault.js";
import { viewFor } from "../shared/storage-order.js";

export function specs(): Record<string, Family> {
  const core = "symmetricEigen";
  const middle = {
    ia: "integer: Leading dimension of `a`",
    n: "integer: Order of the matrix",
    r: "out real[max(0, n)]: The eigenvalues, in ascending order",
  };
  const sizes = {
    badOrder: "NE_INT_ARG_LT† require[n >= 1]",
    badLead: "NE_2_INT_ARG_LT† require[ia >= n] if[n >= 1] throws",
  };
  const unconverged = "1 NE_TOO_MANY_ITERATIONS†: the iteration does not converge, as an element is not finite";
  const e = "work real[n]";
  return {
    f02aa: {
      purpose: "Eigenvalues of a symmetric matrix",
      core,
      arguments: { a: "inout real[n, n; ia] reads[I >= J] writes[I > J] unchanged: The lower triangle", ...middle, e },
      errors: { ...sizes, unconverged },
      cl: { oldNames: "nag_real_symm_eigenvalues", call: "n a tda=ia r", rowMajor: "1" },
      toolbox: false,
    },
    f02ab: {
      purpose: "Eigenvalues and eigenvectors of a symmetric matrix",
      notes: "The vectors' signs are those of Householder reduction and the QL method, and follow no simple rule.",
      core,
      arguments: {
        a: "real[n, n; ia] reads[I >= J]: The lower triangle",
        ...middle,
        v: "out real[n, n; iv]: Column j is a unit eigenvector for eigenvalue j. It may be `a`",
        iv: "integer: Leading dimension of `v`",
        e,
      },
      errors: { ...sizes, badVectorLead: "NE_2_INT_ARG_LT† require[iv >= n] if[n >= 1] throws", unconverged },
      cl: { oldNames: "nag_real_symm_eigensystem", call: "n a tda=ia r v tdv=iv", rowMajor: "1" },
      toolbox: false,
    },
  };
}

export function body(call: CallOf<"f02aa"> & Partial<Pick<CallOf<"f02ab">, "v" | "iv">>): ResultOf<"f02aa"> {
  const { a, ia, n, r, v, iv } = call;
  if (n < 1) return undefined;
  const view = viewFor(call.rowMajor);
  const values = eigenvaluesOf(view(a, n, n, ia), v && view(v, n, n, iv));
  if (values === undefined) return fault("unconverged", "The lower triangle of `a` holds a number that is not finite.");
  return void storeReals(values, r);
}
