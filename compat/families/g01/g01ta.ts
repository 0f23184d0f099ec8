import { describeValue } from "../../../src/base/errors.js";
import {
  BAD_PROBABILITY,
  BAD_SD,
  normalDeviates,
  quickNormalDeviate,
} from "../../../src/distributions/normal/deviates.js";
import type { CallOf, Family, ResultOf } from "../../description/family.js";
import { invalidElement } from "../shared/invalid-element.js";
import { firstReal, storeOnlyValid } from "../shared/one-element.js";
import { firstTail, readLetter, readMember } from "../shared/tails.js";

export const spec: Family = {
  purpose: "Normal deviates for one- and two-tailed probabilities, recycling short arrays",
  notes: "Each result is xmu + xstd·z, for the standard deviate z.",
  core: "normalQuantile",
  stems: "stat_inv_cdf_normal_vector",
  arguments: {
    ltail: "integer: Length of `tail`",
    tail: "character[ltail] enum[L=Nag_LowerTail U=Nag_UpperTail C=Nag_TwoTailConfid S=Nag_TwoTailSignif]: L for P(Z ≤ z), U for P(Z ≥ z), C for P(|Z| ≤ z), S for P(|Z| ≥ z)",
    lp: "integer: Length of `p`",
    p: "real[lp]: Probabilities, strictly between 0 and 1",
    lxmu: "integer: Length of `xmu`",
    xmu: "real[lxmu]: Means",
    lxstd: "integer: Length of `xstd`",
    xstd: "real[lxstd]: Standard deviations, positive",
    x: "out real[max(ltail, lp, lxmu, lxstd)]: Deviates; NaN where `ivalid` is not 0",
    ivalid:
      "out integer[max(ltail, lp, lxmu, lxstd)]: 0 valid; 1 bad tail; 2 bad probability; 3 bad standard deviation",
  },
  errors: {
    emptyTail: "2† NE_ARRAY_SIZE require[ltail >= 1]",
    emptyP: "3† NE_ARRAY_SIZE require[lp >= 1]",
    emptyXmu: "4† NE_ARRAY_SIZE require[lxmu >= 1]",
    emptyXstd: "5† NE_ARRAY_SIZE require[lxstd >= 1]",
    invalidElement: "1† NW_IVALID warning: some `ivalid` is not 0",
  },
  cl: { oldNames: "nag_deviates_normal_vector" },
};

export function fast(
  ltail: unknown,
  tail: unknown,
  lp: unknown,
  p: unknown,
  lxmu: unknown,
  xmu: unknown,
  lxstd: unknown,
  xstd: unknown,
  x: unknown,
  ivalid: unknown,
  isCl: boolean,
): boolean {
  if (!(ltail === 1 && lp === 1 && lxmu === 1 && lxstd === 1)) return false;
  const sd = firstReal(xstd);
  return (
    sd > 0 && storeOnlyValid(firstReal(xmu) + sd * quickNormalDeviate(firstReal(p), firstTail(tail, isCl)), x, ivalid)
  );
}

export function body(call: CallOf<"g01ta">): ResultOf<"g01ta"> {
  const { isCl, ltail, tail, lp, p, lxmu, xmu, lxstd, xstd, x, ivalid } = call;
  const flaw = normalDeviates(tail, ltail, isCl ? readMember : readLetter, p, lp, xmu, lxmu, xstd, lxstd, x, ivalid);
  if (flaw === undefined) return undefined;
  if (flaw.code === BAD_SD) return invalidElement(flaw, "xstd", lxstd, "but it must be positive");
  if (flaw.code === BAD_PROBABILITY) return invalidElement(flaw, "p", lp, "but it must be strictly between 0 and 1");
  const choices = isCl ? "Nag_LowerTail, Nag_UpperTail, Nag_TwoTailConfid or Nag_TwoTailSignif" : "L, U, C or S";
  return invalidElement(flaw, "tail", ltail, `but it must be ${choices}`, describeValue(tail[flaw.index % ltail]));
}
