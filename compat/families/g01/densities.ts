import { gammaDensity } from "../../../src/distributions/gamma/densities.js";
import type { Family } from "../../description/family.js";
import { allocationFault, type Fault } from "../../runtime/fault.js";
import { SAFE_RANGE } from "../shared/constant.js";
import { SCALE, SHAPE, scalarFunction } from "./distribution.js";

export function specs(): Record<string, Family> {
  const [rootTwoPi, huge] = ["2.5066282746310007", "4.494232837155789e307"];
  return {
    g01ka: scalarFunction(
      "Density of the Normal distribution",
      "normalPdf pdf_normal normal_pdf",
      { x: "real: The point", xmean: "real: Mean", xstd: "real: Standard deviation" },
      {
        tooSmall: `1 NE_REAL require[xstd * ${rootTwoPi} > ${SAFE_RANGE}]: \`xstd\`·√(2π) is not above 2.2e-308`,
        tooLarge: `2 NE_UNDERFLOW require[xstd * ${rootTwoPi} < ${huge}]: \`xstd\`·√(2π) is not below 4.5e307`,
      },
    ),
    g01kf: scalarFunction(
      "Density of the gamma distribution",
      "gammaPdf pdf_gamma gamma_pdf",
      { x: "real: The point; a negative one has density 0", a: SHAPE, b: SCALE },
      {
        badShape: "1† NE_REAL require[a > 0]",
        badScale: "2† NE_REAL require[b > 0]",
        overflow: `3† NE_OVERFLOW require[x / b < ${huge}]: \`x\`/\`b\` is not below 4.5e307`,
      },
      { toolbox: { evidence: "inferred" } },
    ),
  };
}

export { normalDensity as g01ka } from "../../../src/distributions/normal/pdf.js";

export function g01kf(x: number, a: number, b: number): number | Fault<never> {
  try {
    return gammaDensity(x, a, b);
  } catch (thrown) {
    return allocationFault(thrown);
  }
}
