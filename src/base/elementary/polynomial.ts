/** The polynomial with these coefficients, constant term first, by Horner's rule. */
export function polynomial(coefficients: readonly number[], x: number): number {
  let k = coefficients.length - 1;
  let sum = coefficients[k];
  while (k > 0) sum = sum * x + coefficients[--k];
  return sum;
}
