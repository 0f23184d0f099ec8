/** Stand-ins for the functions of `Math` whose last bit differs between engines. */
export { ddExp, exp, expm1, expOfSum, timesExp } from "./exp.js";
export { ddLog, ddLog1p, log, log1p } from "./log.js";
export { pow } from "./pow.js";
export { cos, cosPi, ddSinPi, sin, sinPi } from "./trigonometric.js";
