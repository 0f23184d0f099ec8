/** Values, derivatives and integrals of a curve: errors follow the coefficients that act, not the result. */
import { UNIT_ROUNDOFF } from "../../../../compat/runtime/core-basics.js";
import { derivativeGain, isUnordered, piecesAt } from "../knots.js";
import type { QuestionId } from "../questions.js";
import { ALLOWED_ERROR, largest } from "../tolerance.js";
import type { Reals, Rules } from "./types.js";

type Curve = { ncap7: number; lamda: Reals; c: Reals };
type Inputs = Curve & { x: number };

function tolerance({ ncap7, lamda, c, x }: Inputs, order: number): number {
  const bounds = piecesAt(lamda, ncap7, x).map(
    (first) => ALLOWED_ERROR * largest(c, first, first + 4) * derivativeGain(lamda, first, order),
  );
  return Math.max(...bounds);
}

function unspecified({ ncap7, lamda }: Inputs): QuestionId | undefined {
  return isUnordered(lamda, 0, ncap7) ? "unordered-knots" : undefined;
}

function violations({ ncap7, lamda, x }: Inputs): Record<string, boolean> {
  const [low, high] = [lamda[3], lamda[ncap7 - 4]];
  return { outside: !(x >= low && x <= high), emptyRange: ncap7 >= 8 && !(low < high) };
}

export const e02bb: Rules<Inputs> = {
  unspecified,
  violations,
  judge: (inputs, findings) => findings.close("s", undefined, tolerance(inputs, 0)),
  judgeError(inputs, findings) {
    if (findings.ours.status === 1 && violations(inputs).outside) findings.same("s");
  },
};

export const e02bc: Rules<Inputs> = {
  // The manual makes an empty range an error whatever the other knots are.
  unspecified: (inputs) => (violations(inputs).emptyRange ? undefined : unspecified(inputs)),
  violations,
  judge(inputs, findings) {
    for (let order = 0; order <= 3; order++) findings.close("s", order, tolerance(inputs, order));
  },
};

export const e02bd: Rules<Curve> = {
  judge({ ncap7, lamda, c }, findings) {
    let bound = 0;
    for (let i = 0; i < ncap7 - 4; i++) {
      const [low, high] = [lamda[i] / 4, lamda[i + 4] / 4];
      // The second term is for rounding the knots, or quadrature nodes between them.
      bound += Math.abs(c[i]) * (ALLOWED_ERROR * (high - low) + 8 * UNIT_ROUNDOFF * (Math.abs(high) + Math.abs(low)));
    }
    findings.close("dint", undefined, bound);
  },
};
