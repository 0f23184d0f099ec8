import { complex } from "../../../src/roots/complex.js";
import { laguerreRoots } from "../../../src/roots/laguerre.js";
import type { CallOf, Family, ResultOf } from "../../description/family.js";
import { fault } from "../../runtime/fault.js";
import { SAFE_RANGE } from "../shared/constant.js";

export function specs(): Record<string, Family> {
  const family = (kind: "real" | "complex", zeroCode: string): Family => ({
    purpose: `All the roots of a polynomial with ${kind} coefficients`,
    notes: `After a failure, the roots that were found are at the end of \`z\`, and the other parts are -1/(√2·x02amf()).${kind === "real" ? "" : " We inferred the C form's arguments from c02agc's."}`,
    core: "polynomialRoots",
    stems: `zeros_poly_${kind}`,
    arguments: {
      a: `${kind === "real" ? "real[n + 1]" : "real[2, n + 1]"}: The coefficients, the highest power first`,
      n: "integer: The degree",
      scal: "logical: Whether to scale the coefficients. We always do",
      z: `out real[2, n]: The real and imaginary part of each root${kind === "real" ? ". Conjugates are adjacent, the upper one first" : ""}`,
      w: `work real[${kind === "real" ? 2 : 4} * (n + 1)]`,
    },
    errors: {
      badDegree: "1 NE_INT_ARG_LT† require[n >= 1]",
      zeroLeading: `1 ${zeroCode}†: the leading coefficient is 0`,
      notConverged: "2 NE_POLY_NOT_CONV†: the iteration did not converge",
      outOfRange: "3 NE_POLY_OVFLOW†: a coefficient is not finite, or a root is too large or small for a double",
    },
    cl: {
      call: "n a scale=scal z",
      oldNames: `nag_zeros_${kind}_poly`,
      arguments: { a: `${kind}[n + 1]: The coefficients, the highest power first`, z: "out complex[n]: The roots" },
    },
    toolbox: { call: "z = a n; scal", derived: { scal: "1" }, evidence: kind === "real" ? "documented" : "inferred" },
  });
  return { c02af: family("complex", "NE_COMPLEX_ZERO"), c02ag: family("real", "NE_REAL_ARG_EQ") };
}

export function body({ routine, a, n, z }: CallOf<"c02ag">): ResultOf<"c02ag"> {
  const isComplex = routine.startsWith("c02af");
  const coefficients = Array.from({ length: n + 1 }, (_, k) =>
    isComplex ? complex(a[2 * k], a[2 * k + 1]) : complex(a[k]),
  );
  const leading = Math.abs(coefficients[0].re) + Math.abs(coefficients[0].im);
  if (!(leading > 0))
    return fault("zeroLeading", `The first coefficient in \`a\` is ${leading}, but it must be a nonzero number.`);
  const { status, roots } = laguerreRoots(coefficients);
  const missing = n - roots.length;
  z.fill(-1 / (Math.SQRT2 * SAFE_RANGE), 0, 2 * missing);
  for (const [i, { re, im }] of roots.entries()) [z[2 * (missing + i)], z[2 * (missing + i) + 1]] = [re, im];
  if (status === "converged") return undefined;
  const cause =
    status === "outOfRange"
      ? "an element of `a`, or a root, is beyond the range of doubles"
      : "the iteration did not converge";
  return fault(status, `Only ${roots.length} of the ${n} roots were found: ${cause}.`);
}
