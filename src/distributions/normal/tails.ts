/**
 * What a probability p means, for a standard normal Z and its deviate z:
 * `"lower"` P(Z ≤ z), `"upper"` P(Z ≥ z), `"confidence"` P(|Z| ≤ z), `"significance"` P(|Z| ≥ z).
 */
export type Tail = "lower" | "upper" | "confidence" | "significance";

/** The kernel knows a tail by its position here. */
export const TAILS: readonly Tail[] = ["lower", "upper", "confidence", "significance"];

export const LOWER = 0;
export const UPPER = 1;
export const CONFIDENCE = 2;
export const SIGNIFICANCE = 3;

/** Gives element i of `tails` as a position in `TAILS`, or -1 if it is no tail. */
export type TailReader<Tails> = (tails: Tails, i: number) => number;
