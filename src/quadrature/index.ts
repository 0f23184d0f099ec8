export type { RealFunction } from "../base/callbacks.js";
export { type BoxOptions, integrateBox, integrateVectorBox, type VectorBoxOptions } from "./box.js";
export { type GaussFamily, type GaussRuleOptions, gaussRule } from "./gauss.js";
export type { GaussRule } from "./golub-welsch.js";
export { type IntegrateOptions, integrate } from "./integrate.js";
export { integrateSamples, type SampledData, type SampledIntegral } from "./samples.js";
export type { Integral, IntegralStatus, IntegralTolerances } from "./types.js";
