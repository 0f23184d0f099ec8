import type { Family } from "../../description/family.js";
import { constant } from "../shared/constant.js";

export function specs(): Record<string, Family> {
  return {
    x01aa: constant("π", "math_pi", "X01AAC nag_pi", { hasDummy: true }),
    x01ab: constant("Euler's constant γ", "math_euler", "X01ABC nag_euler_constant", { hasDummy: true }),
  };
}

export const x01aa = (_x: number): number => Math.PI;
export const x01ab = (_x: number): number => 0.5772156649015329;
