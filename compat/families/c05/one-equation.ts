import { searchForBracket } from "../../../src/roots/bracket.js";
import { type Bracket, refineRoot, straddlesZero } from "../../../src/roots/brent.js";
import type { CallOf, Family, ResultOf } from "../../description/family.js";
import { readCell, writeCell } from "../../runtime/cells.js";
import { type Fault, fault } from "../../runtime/fault.js";
import { USER_DATA } from "../shared/user-data.js";

export function specs(): Record<string, Family> {
  const common = {
    eps: "real: Absolute tolerance in `x`",
    eta: "real: An `x` where |f| is at most this also counts as a root",
    f: { doc: "The function", parameters: { x: "real: The point" }, returns: "real" },
  } as const;
  const pole = "NE_PROBABLE_POLE† warning: the change of sign at `x` looks like a pole, or `f` is NaN there";
  const tooFine = "NW_TOO_MUCH_ACC_REQUESTED† warning: `eps` is too small for doubles near `x`";
  const bracketed = (mark: string): Family => ({
    purpose: "Root of a continuous function between two points",
    core: "findRoot",
    arguments: { a: "real: One end of the range", b: "real: The other end", ...common, x: "out real: The root" },
    errors: {
      badTolerance: `1${mark} NE_REAL† require[eps > 0]`,
      emptyRange: `1${mark} NE_REAL_2† require[a < b || a > b]: \`a\` equals \`b\``,
      noSignChange: `1${mark} NE_FUNC_END_VAL†: \`f\` has one sign at both ends, or is NaN at one, or an end is infinite`,
      precisionLimit: `2 ${tooFine}`,
      pole: `3 ${pole}`,
    },
  });
  const searching = (mark: string): Family => ({
    purpose: "Root of a continuous function, from a starting point",
    core: "findRoot",
    arguments: {
      x: "inout real: A guess; on exit, the root",
      h: "real: The first step of the search, which reaches 256 steps to each side",
      ...common,
      a: "out real algorithmic: Lower end of the bracket that the search found, or of the range that it covered",
      b: "out real algorithmic: Its upper end",
    },
    errors: {
      badTolerance: "1† NE_REAL† require[eps > 0]",
      badStep: "1† NE_REAL_2† require[x + h < x || x + h > x]: `h` is too small to change `x`",
      noSignChange: "2† NE_ZERO_NOT_FOUND†: the search found no change of sign, or met a NaN",
      pole: `3${mark} ${pole}`,
      precisionLimit: `4 ${tooFine}`,
    },
  });
  const current = (old: Family, stems: string, oldName: string): Family => ({
    ...old,
    stems,
    arguments: { ...old.arguments, ...USER_DATA },
    cl: { oldNames: oldName },
  });
  return {
    c05ad: { ...bracketed(""), toolbox: false },
    c05ay: current(bracketed("†"), "roots_contfn_brent", "nag_zero_cont_func_brent"),
    c05ag: {
      ...searching("†"),
      cl: { call: "x h xtol=eps ftol=eta f a b comm", oldNames: "nag_zero_cont_func_brent_bsrch" },
      toolbox: false,
    },
    c05au: current(searching(""), "roots_contfn_brent_interval", "nag_zero_cont_func_brent_binsrch"),
  };
}

function refine(
  { f, eps, eta, x }: CallOf<"c05ay" | "c05au">,
  bracket: Bracket,
): Fault<"pole" | "precisionLimit"> | undefined {
  const root = refineRoot(f, bracket, eps, eta);
  writeCell(x, root.x);
  if (root.status === "converged") return undefined;
  if (root.status === "precisionLimit")
    return fault(root.status, `\`eps\` is ${eps}, but near ${root.x} only ${root.error} can be met.`);
  return fault("pole", `\`f\` is ${root.value} at ${root.x}, so its change of sign looks like a pole.`);
}

export function c05ay(call: CallOf<"c05ay">): ResultOf<"c05ay"> {
  const { a, b, f } = call;
  if (!Number.isFinite(a) || !Number.isFinite(b))
    return fault("noSignChange", `\`a\` is ${a} and \`b\` is ${b}, but both must be finite.`);
  const [fa, fb] = [f(a), f(b)];
  if (straddlesZero(fa, fb)) return refine(call, { a, fa, b, fb });
  return fault("noSignChange", `\`f\` is ${fa} at \`a\` and ${fb} at \`b\`, but the signs must differ.`);
}

export function c05au(call: CallOf<"c05au">): ResultOf<"c05au"> {
  const search = searchForBracket(call.f, readCell(call.x), call.h, 256);
  writeCell(call.a, search.a);
  writeCell(call.b, search.b);
  if (search.status === "found") return refine(call, search);
  const finding = search.status === "notFinite" ? "was NaN at a point" : "showed no change of sign";
  return fault("noSignChange", `\`f\` ${finding} from ${search.a} to ${search.b}.`);
}

export { c05au as c05ag, c05ay as c05ad };
