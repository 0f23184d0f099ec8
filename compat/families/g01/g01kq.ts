import { ddNormalLogDensity, normalDensity } from "../../../src/distributions/normal/pdf.js";
import type { CallOf, Family, ResultOf } from "../../description/family.js";
import { RESULT, recycle, type Vectorised } from "./vectorised.js";
import { vectorisedFamily } from "./vectorised-family.js";

function densities(density: typeof normalDensity): Vectorised {
  return {
    inputs: { x: "real: Points", xmu: "real: Means", xstd: "real: Standard deviations" },
    outputs: { pdf: "Densities or their logarithms" },
    rules: [["xstd", "positive", (row) => row[2] > 0]],
    compute(row) {
      row[RESULT] = density(row[0], row[1], row[2]);
    },
  };
}

const DENSITY = /* @__PURE__ */ densities(normalDensity);
const LOGARITHM = /* @__PURE__ */ densities(ddNormalLogDensity);

export function specs(): Record<string, Family> {
  return {
    g01kq: vectorisedFamily(
      "Normal density or its logarithm",
      "normalPdf pdf_normal_vector normal_pdf_vector",
      DENSITY,
      {
        before: { ilog: "integer enum[0=Nag_FALSE 1=Nag_TRUE]: 0 for the density, 1 for its logarithm" },
        errors: { badIlog: "2† NE_BAD_PARAM† choice[ilog]: `ilog` is neither 0 nor 1" },
      },
    ),
  };
}

export function body(call: CallOf<"g01kq">): ResultOf<"g01kq"> {
  return recycle(call.ilog === 1 ? LOGARITHM : DENSITY, call);
}
