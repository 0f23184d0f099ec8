import { describeValue } from "../../src/base/errors.js";
import type { Flaw } from "../../src/base/recycling/window.js";
import { BAD_PROBABILITY, BAD_SD, normalDeviates } from "../../src/distributions/normal/deviates.js";
import type { TailReader } from "../../src/distributions/normal/tails.js";
import { G01TA } from "../description/distributions.js";
import { Nag_LowerTail, Nag_TwoTailConfid, Nag_TwoTailSignif, Nag_UpperTail } from "../runtime/enum-members.js";
import { allocationFault, type Fault, isBelow, scalarFault } from "../runtime/fault.js";
import { enterFl, exitFl } from "../runtime/ifail.js";
import {
  needCharacters,
  needInteger,
  needIntegerArray,
  needIntegerInput,
  needRealArray,
  needRealInput,
} from "../runtime/misuse.js";
import { enterCl, exitCl, type NagError } from "../runtime/nag-error.js";
import type {
  CharacterInput,
  IntegerArray,
  IntegerCell,
  IntegerInput,
  RealArray,
  RealInput,
} from "../runtime/types.js";
import { invalidElement } from "../shared/invalid-element.js";

/** How a form spells the tails. */
interface Spelling<Tails> {
  readonly need: (routine: string, name: string, value: unknown, extent: number) => void;
  readonly read: TailReader<Tails>;
  readonly choices: string;
}

/**
 * The position of `code` among four that are in the order of the core's `TAILS`, or -1. It has no branch, which the
 * processor would mispredict where each element has its own tail.
 */
function position(code: number, lower: number, upper: number, confidence: number, significance: number): number {
  return +(code === lower) + 2 * +(code === upper) + 3 * +(code === confidence) + 4 * +(code === significance) - 1;
}

/** The character codes of l, u, c and s, and the bit that their capitals lack. */
const L = 0x6c;
const U = 0x75;
const C = 0x63;
const S = 0x73;
const LOWER_CASE = 0x20;

function readLetter(tail: CharacterInput, i: number): number {
  const code = typeof tail === "string" ? tail.charCodeAt(i) : tail[i].charCodeAt(0);
  return position(code | LOWER_CASE, L, U, C, S);
}

function readMember(tail: IntegerInput, i: number): number {
  return position(tail[i], Nag_LowerTail, Nag_UpperTail, Nag_TwoTailConfid, Nag_TwoTailSignif);
}

const LETTERS: Spelling<CharacterInput> = {
  need: needCharacters,
  read: readLetter,
  choices: "L, U, C or S",
};

const MEMBERS: Spelling<IntegerInput> = {
  need: needIntegerInput,
  read: readMember,
  choices: "Nag_LowerTail, Nag_UpperTail, Nag_TwoTailConfid or Nag_TwoTailSignif",
};

function checkScalars(routine: string, ltail: number, lp: number, lxmu: number, lxstd: number): Fault | undefined {
  const { errors } = G01TA;
  if (isBelow(ltail, 1)) return scalarFault(errors.emptyTail, "ltail", ltail, "at least 1");
  if (isBelow(lp, 1)) return scalarFault(errors.emptyP, "lp", lp, "at least 1");
  if (isBelow(lxmu, 1)) return scalarFault(errors.emptyXmu, "lxmu", lxmu, "at least 1");
  if (isBelow(lxstd, 1)) return scalarFault(errors.emptyXstd, "lxstd", lxstd, "at least 1");
  needInteger(routine, "ltail", ltail);
  needInteger(routine, "lp", lp);
  needInteger(routine, "lxmu", lxmu);
  needInteger(routine, "lxstd", lxstd);
  return undefined;
}

function warning(flaw: Flaw, tail: unknown, choices: string, ltail: number, lp: number, lxstd: number): Fault {
  const error = G01TA.errors.invalidElement;
  const { code, value } = flaw;
  if (code === BAD_SD) return invalidElement(error, flaw, "xstd", lxstd, value, "but it must be positive");
  if (code === BAD_PROBABILITY) {
    return invalidElement(error, flaw, "p", lp, value, "but it must be strictly between 0 and 1");
  }
  return invalidElement(error, flaw, "tail", ltail, describeValue(tail), `but it must be ${choices}`);
}

function deviates<Tails extends ArrayLike<unknown>>(
  routine: string,
  spelling: Spelling<Tails>,
  ltail: number,
  tail: Tails,
  lp: number,
  p: RealInput,
  lxmu: number,
  xmu: RealInput,
  lxstd: number,
  xstd: RealInput,
  x: RealArray,
  ivalid: IntegerArray,
): Fault | undefined {
  const badScalar = checkScalars(routine, ltail, lp, lxmu, lxstd);
  if (badScalar !== undefined) return badScalar;
  const count = Math.max(ltail, lp, lxmu, lxstd);
  spelling.need(routine, "tail", tail, ltail);
  needRealInput(routine, "p", p, lp);
  needRealInput(routine, "xmu", xmu, lxmu);
  needRealInput(routine, "xstd", xstd, lxstd);
  needRealArray(routine, "x", x, count);
  needIntegerArray(routine, "ivalid", ivalid, count);
  try {
    const flaw = normalDeviates(tail, ltail, spelling.read, p, lp, xmu, lxmu, xstd, lxstd, x, ivalid);
    return flaw && warning(flaw, tail[flaw.index % ltail], spelling.choices, ltail, lp, lxstd);
  } catch (thrown) {
    return allocationFault(thrown);
  }
}

/**
 * Normal deviates `xmu + xstd·z` for `max(ltail, lp, lxmu, lxstd)` elements. Shorter arrays are repeated.
 *
 * @param ltail length of `tail`
 * @param tail `[ltail]` what `p` is: L for P(Z ≤ z), U for P(Z ≥ z), C for P(|Z| ≤ z), S for P(|Z| ≥ z)
 * @param lp length of `p`
 * @param p `[lp]` probabilities, strictly between 0 and 1
 * @param lxmu length of `xmu`
 * @param xmu `[lxmu]` means
 * @param lxstd length of `xstd`
 * @param xstd `[lxstd]` standard deviations, positive
 * @param x `[max(ltail, lp, lxmu, lxstd)]` out: the deviates, NaN where `ivalid` is not 0
 * @param ivalid `[max(ltail, lp, lxmu, lxstd)]` out: 0 valid; 1 bad `tail`; 2 bad `p`; 3 bad `xstd`
 * @param ifail 1 (a warning) some `ivalid` is not 0; 2 `ltail < 1`; 3 `lp < 1`; 4 `lxmu < 1`; 5 `lxstd < 1`;
 * -999 no memory
 */
export function g01taf(
  ltail: number,
  tail: CharacterInput,
  lp: number,
  p: RealInput,
  lxmu: number,
  xmu: RealInput,
  lxstd: number,
  xstd: RealInput,
  x: RealArray,
  ivalid: IntegerArray,
  ifail: IntegerCell,
): void {
  const mode = enterFl("g01taf", ifail);
  exitFl("g01taf", ifail, mode, deviates("g01taf", LETTERS, ltail, tail, lp, p, lxmu, xmu, lxstd, xstd, x, ivalid));
}

/**
 * Normal deviates `xmu + xstd·z` for `max(ltail, lp, lxmu, lxstd)` elements. Shorter arrays are repeated.
 *
 * @param ltail length of `tail`
 * @param tail `[ltail]` what `p` is: `Nag_LowerTail` for P(Z ≤ z), `Nag_UpperTail` for P(Z ≥ z), `Nag_TwoTailConfid`
 * for P(|Z| ≤ z), `Nag_TwoTailSignif` for P(|Z| ≥ z)
 * @param lp length of `p`
 * @param p `[lp]` probabilities, strictly between 0 and 1
 * @param lxmu length of `xmu`
 * @param xmu `[lxmu]` means
 * @param lxstd length of `xstd`
 * @param xstd `[lxstd]` standard deviations, positive
 * @param x `[max(ltail, lp, lxmu, lxstd)]` out: the deviates, NaN where `ivalid` is not 0
 * @param ivalid `[max(ltail, lp, lxmu, lxstd)]` out: 0 valid; 1 bad `tail`; 2 bad `p`; 3 bad `xstd`
 * @param fail NW_IVALID (a warning) some `ivalid` is not 0; NE_ARRAY_SIZE `ltail`, `lp`, `lxmu` or `lxstd` is below 1;
 * NE_ALLOC_FAIL no memory
 */
export function g01tac(
  ltail: number,
  tail: IntegerInput,
  lp: number,
  p: RealInput,
  lxmu: number,
  xmu: RealInput,
  lxstd: number,
  xstd: RealInput,
  x: RealArray,
  ivalid: IntegerArray,
  fail: NagError | null,
): void {
  enterCl("g01tac", fail);
  exitCl("g01tac", fail, deviates("g01tac", MEMBERS, ltail, tail, lp, p, lxmu, xmu, lxstd, xstd, x, ivalid));
}
