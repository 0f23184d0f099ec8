export { type MultivariateNormal, type MultivariateNormalOptions, multivariateNormal } from "./distribution.js";
