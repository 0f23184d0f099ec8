import { aitkenTable } from "../../../src/polynomial/aitken.js";
import type { CallOf, Family, ResultOf } from "../../description/family.js";

export const spec: Family = {
  purpose: "Value of the polynomial through unequally spaced points, by Aitken's scheme",
  notes: "The answer is the last element of `c`. Equal abscissae make it infinite or NaN.",
  core: "fitChebyshev",
  stems: "interp_dim1_aitken interp_1d_aitken",
  arguments: {
    a: "inout real[n + 1]: Abscissae, in any order; on exit, each minus `x`",
    b: "inout real[n + 1] algorithmic: Ordinates; spoiled on exit",
    c: "out real[n * (n + 1) / 2]: The `n` linear interpolates, then the `n - 1` quadratic ones, and so on",
    n1: "integer reads[0]: `n + 1`; not used",
    n2: "integer reads[0]: `n * (n + 1) / 2`; not used",
    n: "integer: One less than the number of points",
    x: "real: Where to interpolate",
  },
  errors: { fewPoints: "NE_INT† require[n >= 1] throws" },
  fl: { status: "none" },
  cl: { oldNames: "nag_1d_aitken_interp", call: "n a b c x", derived: { n1: "n + 1", n2: "n * (n + 1) / 2" } },
  toolbox: { call: "a b c = a b n x", derived: { n1: "n + 1", n2: "n * (n + 1) / 2" } },
};

export function body({ a, b, c, n, x }: CallOf<"e01aa">): ResultOf<"e01aa"> {
  aitkenTable(a, b, n + 1, x, c);
  return undefined;
}
