export { type OdeOptions, type OdePoint, type OdeSolution, solveOde } from "./solve.js";
