export { findRoot, type Root, type RootOptions } from "./find-root.js";
export { findMinimum, type Minimum, type MinimumOptions } from "./minimum.js";
export { type PolynomialRootOptions, type PolynomialRoots, polynomialRoots } from "./polynomial-roots.js";
export { type EquationOptions, type EquationSolution, solveEquations } from "./solve-equations.js";
