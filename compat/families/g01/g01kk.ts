import { BAD_SCALE, BAD_SHAPE, gammaDensities, quickGammaDensity } from "../../../src/distributions/gamma/densities.js";
import type { CallOf, Family, ResultOf } from "../../description/family.js";
import { invalidElement } from "../shared/invalid-element.js";
import { firstReal, storeOnlyValid } from "../shared/one-element.js";

export const spec: Family = {
  purpose: "Gamma density or its logarithm, recycling short arrays",
  core: "gammaPdf",
  stems: "stat_pdf_gamma_vector",
  arguments: {
    ilog: "integer enum[0=Nag_FALSE 1=Nag_TRUE]: 0 for the density, 1 for its logarithm",
    lx: "integer: Length of `x`",
    x: "real[lx]: Points; a negative one has density 0",
    la: "integer: Length of `a`",
    a: "real[la]: Shapes, positive",
    lb: "integer: Length of `b`",
    b: "real[lb]: Scales (not rates), positive",
    pdf: "out real[max(lx, la, lb)]: Densities or their logarithms; NaN where `ivalid` is 1 or 2",
    ivalid: "out integer[max(lx, la, lb)]: 0 valid; 1 bad shape; 2 bad scale; 3 `x/b` overflows, and the density is 0",
  },
  errors: {
    badIlog: "2 NE_BAD_PARAM choice[ilog]: `ilog` is neither 0 nor 1",
    emptyX: "3 NE_ARRAY_SIZE require[lx >= 1]",
    emptyA: "4 NE_ARRAY_SIZE require[la >= 1]",
    emptyB: "5 NE_ARRAY_SIZE require[lb >= 1]",
    invalidElement: "1 NW_IVALID† warning: some `ivalid` is not 0",
  },
  cl: { oldNames: "nag_gamma_pdf_vector" },
};

export function fast(
  ilog: unknown,
  lx: unknown,
  x: unknown,
  la: unknown,
  a: unknown,
  lb: unknown,
  b: unknown,
  pdf: unknown,
  ivalid: unknown,
): boolean {
  if (!(lx === 1 && la === 1 && lb === 1 && (ilog === 0 || ilog === 1))) return false;
  return storeOnlyValid(quickGammaDensity(firstReal(x), firstReal(a), firstReal(b), ilog === 1), pdf, ivalid);
}

export function body({ ilog, lx, x, la, a, lb, b, pdf, ivalid }: CallOf<"g01kk">): ResultOf<"g01kk"> {
  const flaw = gammaDensities(ilog === 1, x, lx, a, la, b, lb, pdf, ivalid);
  if (flaw === undefined) return undefined;
  if (flaw.code === BAD_SHAPE) return invalidElement(flaw, "a", la, "but it must be positive");
  if (flaw.code === BAD_SCALE) return invalidElement(flaw, "b", lb, "but it must be positive");
  return invalidElement(flaw, "x", lx, `and dividing it by b[${flaw.index % lb}] overflows`);
}
