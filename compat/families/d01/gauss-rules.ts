import { type GaussRule, gaussRuleFor, reverseRule } from "../../../src/quadrature/golub-welsch.js";
import {
  centralPowerWeight,
  hermiteWeight,
  jacobiWeight,
  laguerreWeight,
  rationalWeight,
} from "../../../src/quadrature/weight-functions.js";
import type { CallOf, Family, ResultOf } from "../../description/family.js";
import { fault, scalarFault } from "../../runtime/fault.js";

export function specs(): Record<string, Family> {
  const outputs = {
    n: "integer: Number of points",
    weight: "out real[n]: The weights",
    abscis: "out real[n]: The abscissae",
  };
  return {
    d01bb: {
      purpose: "Weights and abscissae of a Gauss rule of a tabulated size",
      notes: "Legendre and Hermite abscissae descend, and the others run outwards from `a`.",
      core: "gaussRule",
      arguments: {
        d01xxx: {
          doc: "The rule: d01baz Legendre, d01bay rational, d01bax Laguerre, d01baw Hermite",
          dummies: "d01baw d01bax d01bay d01baz",
        },
        a: "real: Lower limit; for Hermite, the centre",
        b: "real: Upper limit for Legendre; otherwise as in d01bcf",
        itype: "integer: For Laguerre and Hermite, 0 for normal weights, and otherwise adjusted ones",
        ...outputs,
      },
      errors: {
        badParameter:
          "2: `a` + `b` is 0 (rational), `b` is 0 (Laguerre) or not positive (Hermite), or one is not finite. The outputs are 0",
        untabulated:
          "1 warning: `n` is not 1 to 6, 8, 10, 12, 14, 16, 20, 24, 32, 48 or 64. The next smaller rule is given, followed by zeros",
        outOfRange: "3 warning: some weights underflow and are 0, or overflow and are the largest double",
      },
      toolbox: {
        call: "weight abscis = d01xxx a b itype n",
        longNames: "nag_quad_withdraw_1d_gauss_wset nag_quad_1d_gauss_wset",
      },
    },
    d01bc: {
      purpose: "Weights and abscissae of a Gauss rule of any size",
      notes:
        "By `itype`, the weight function is: 0, 1; 1, (b - x)^c·(x - a)^d; 2, |x - (a + b)/2|^c; 3, |x - a|^c·exp(-b·x); 4, |x - a|^c·exp(-b·(x - a)²); 5, |x - a|^c/|x + b|^d. The abscissae ascend, but those of 3 and 5 run outwards from `a`.",
      core: "gaussRule",
      stems: "quad_dim1_gauss_wgen quad_withdraw_dim1_gauss_wgen quad_1d_gauss_wgen",
      arguments: {
        itype: "integer: The weight function; negative for weights that are divided by it",
        a: "real: Lower limit, or the origin of an infinite range",
        b: "real: Upper limit, or a parameter of the weight function",
        c: "real reads[itype != 0]: An exponent above -1",
        d: "real reads[abs(itype) == 1 || abs(itype) == 5]: An exponent above -1; for the rational rule, above `c` + 1",
        ...outputs,
      },
      errors: {
        badRule: "2† require[n >= 1 && itype >= -5 && itype <= 5]",
        badParameter: "3†: `a`, `b`, `c` or `d` does not suit the rule. The outputs are 0",
        failed: "1†: the parameters are too extreme to give a rule",
        singular: "6† warning: an adjusted weight at the centre is infinite, and is the largest double, or is 0",
        overflow: "4† warning: some weights overflow, and are the largest double",
        underflow: "5† warning: some weights underflow, and are 0",
      },
    },
  };
}

type RuleParameters = readonly [a: number, b: number, c: number, d: number];

/** What the rule of that kind, 0 to 5, needs of its parameters, if they do not meet it. */
function unmetNeed(kind: number, [a, b, c, d]: RuleParameters): string | undefined {
  const needs: readonly (readonly [boolean, string])[] = [
    [Number.isFinite(a) && Number.isFinite(b), "finite `a` and `b`"],
    [kind > 2 || b > a, "`b` above `a`"],
    [kind === 0 || c > -1, "`c` above -1"],
    [kind !== 1 || d > -1, "`d` above -1"],
    [kind !== 3 || b !== 0, "`b` other than 0"],
    [kind !== 4 || b > 0, "`b` above 0"],
    [kind !== 5 || d > c + 1, "`d` above `c` + 1"],
    [kind !== 5 || a + b !== 0, "`a` + `b` other than 0"],
  ];
  return needs.find(([isMet]) => !isMet)?.[1];
}

function ruleOf(kind: number, [a, b, c, d]: RuleParameters, n: number, isAdjusted: boolean): GaussRule {
  if (kind === 0) return gaussRuleFor(jacobiWeight(a, b, 0, 0), n, false);
  if (kind === 5) return reverseRule(gaussRuleFor(rationalWeight(a, -b, c, d), n, isAdjusted));
  return gaussRuleFor(
    [jacobiWeight, centralPowerWeight, laguerreWeight, hermiteWeight][kind - 1](a, b, c, d),
    n,
    isAdjusted,
  );
}

function store({ n, weight, abscis }: CallOf<"d01bb" | "d01bc">, rule?: GaussRule): void {
  for (let i = 0; i < n; i++)
    [weight[i], abscis[i]] = [Math.min(rule?.weights[i] ?? 0, Number.MAX_VALUE), rule?.nodes[i] ?? 0];
}

export function d01bb(call: CallOf<"d01bb">): ResultOf<"d01bb"> {
  const { d01xxx, a, b, itype, n } = call;
  const kind = { d01baz: 0, d01bax: 3, d01baw: 4, d01bay: 5 }[d01xxx];
  const size = [64, 48, 32, 24, 20, 16, 14, 12, 10, 8, 6, 5, 4, 3, 2, 1].find((tabulated) => tabulated <= n);
  const need = kind === 0 ? undefined : unmetNeed(kind, [a, b, 0, 2]);
  const rule = need || !size ? undefined : ruleOf(kind, [a, b, 0, 2], size, kind === 5 || itype !== 0);
  store(call, rule && (kind === 0 || kind === 4) ? reverseRule(rule) : rule);
  if (need || rule?.status === "failed")
    return fault("badParameter", `\`a\` is ${a} and \`b\` is ${b}, but ${d01xxx} needs ${need ?? "finite abscissae"}.`);
  if (size !== n) return scalarFault("untabulated", "n", n, "1 to 6, 8, 10, 12, 14, 16, 20, 24, 32, 48 or 64");
  return rule?.status === "computed"
    ? undefined
    : fault("outOfRange", `With \`a\` ${a} and \`b\` ${b}, some weights ${rule?.status}.`);
}

export function d01bc(call: CallOf<"d01bc">): ResultOf<"d01bc"> {
  const { itype, a, b, c, d, n } = call;
  const need = unmetNeed(Math.abs(itype), [a, b, c, d]);
  const rule = need ? undefined : ruleOf(Math.abs(itype), [a, b, c, d], n, itype < 0);
  store(call, rule);
  const given = `\`a\`, \`b\`, \`c\` and \`d\` are ${a}, ${b}, ${String(c)} and ${String(d)}`;
  if (rule === undefined) return fault("badParameter", `${given}, but \`itype\` ${itype} needs ${need}.`);
  if (rule.status === "failed") return fault("failed", `${given}, which are too extreme to give a rule.`);
  if ((itype === -2 || itype === -4) && n % 2 === 1 && c !== 0) {
    return fault(
      "singular",
      `\`c\` is ${c} and \`n\` is odd, so the middle adjusted weight is ${c > 0 ? "infinite" : "0"}.`,
    );
  }
  return rule.status === "computed" ? undefined : fault(rule.status, `${given}, and some weights ${rule.status}.`);
}
