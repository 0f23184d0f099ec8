import type { JacobianOf } from "./radau.js";
import type { Slope } from "./stepper.js";

/**
 * For a Jacobian that is probably written by rows, but may be by columns. It is compared with differences until one
 * layout fits them ten times better than the other.
 */
export function inEitherLayout(write: Slope): JacobianOf {
  let layout: "rows" | "columns" | undefined;
  return (t, y, jacobian, byDifferences) => {
    const n = y.length;
    write(t, y, jacobian);
    const given = jacobian.slice();
    const transposed = given.map((_, k) => given[(k % n) * n + Math.floor(k / n)]);
    if (layout === undefined && transposed.some((value, k) => value !== given[k])) {
      byDifferences();
      const [ofRows, ofColumns] = [transposed, given].map((matrix) =>
        matrix.reduce((sum, value, k) => sum + Math.abs(value - jacobian[k]), 0),
      );
      if (Math.max(ofRows, ofColumns) > 10 * Math.min(ofRows, ofColumns))
        layout = ofRows < ofColumns ? "rows" : "columns";
    }
    jacobian.set(layout === "columns" ? given : transposed);
  };
}
