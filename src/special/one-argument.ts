/** The special functions of one argument, for a number or an array. See docs/special-functions.md. */

import * as elementary from "../base/elementary/scalar.js";
import { NOT_NEGATIVE } from "../base/elementwise.js";
import * as airy from "./airy.js";
import * as bessel from "./bessel.js";
import * as errors from "./error-function.js";
import * as integrals from "./exponential-integral.js";
import * as fresnel from "./fresnel.js";
import * as gammas from "./gamma.js";
import * as modified from "./modified-bessel.js";
import { overNumbers, type SpecialFunction } from "./over-numbers.js";
import * as psi from "./polygamma.js";

/** log(1 + x), for x ≥ -1. */
export const log1p: SpecialFunction = /* @__PURE__ */ overNumbers(elementary.log1p, {
  requirement: "be at least -1",
  least: -1,
  most: Infinity,
});

/** The exponential integral E1(x). For x < 0 it is the principal value, -Ei(-x). */
export const exponentialIntegral: SpecialFunction = /* @__PURE__ */ overNumbers(integrals.exponentialIntegral);

/** The sine integral Si(x). */
export const sineIntegral: SpecialFunction = /* @__PURE__ */ overNumbers(integrals.sineIntegral);

/** The cosine integral Ci(x), for x ≥ 0. */
export const cosineIntegral: SpecialFunction = /* @__PURE__ */ overNumbers(integrals.cosineIntegral, NOT_NEGATIVE);

/** Γ(x). It is ±Infinity at ±0, and NaN at a negative whole number. */
export const gamma: SpecialFunction = /* @__PURE__ */ overNumbers(gammas.gamma);

/** log |Γ(x)|. It is Infinity at 0 and at a negative whole number. */
export const logGamma: SpecialFunction = /* @__PURE__ */ overNumbers(gammas.logGamma);

/** ψ(x), the derivative of log Γ(x). It is NaN at 0 and at a negative whole number. */
export const digamma: SpecialFunction = /* @__PURE__ */ overNumbers(psi.digamma);

/** The error function. */
export const erf: SpecialFunction = /* @__PURE__ */ overNumbers(errors.erf);

/** 1 - erf(x), with its relative accuracy for large x. */
export const erfc: SpecialFunction = /* @__PURE__ */ overNumbers(errors.erfc);

/** Dawson's integral: exp(-x²) times the integral of exp(t²) from 0 to x. */
export const dawson: SpecialFunction = /* @__PURE__ */ overNumbers(errors.dawson);

/** The Bessel function of the first kind J0(x). */
export const besselJ0: SpecialFunction = /* @__PURE__ */ overNumbers(bessel.besselJ0);

/** The Bessel function of the first kind J1(x). */
export const besselJ1: SpecialFunction = /* @__PURE__ */ overNumbers(bessel.besselJ1);

/** The Bessel function of the second kind Y0(x), for x ≥ 0. */
export const besselY0: SpecialFunction = /* @__PURE__ */ overNumbers(bessel.besselY0, NOT_NEGATIVE);

/** The Bessel function of the second kind Y1(x), for x ≥ 0. */
export const besselY1: SpecialFunction = /* @__PURE__ */ overNumbers(bessel.besselY1, NOT_NEGATIVE);

/** The modified Bessel function I0(x). */
export const besselI0: SpecialFunction = /* @__PURE__ */ overNumbers(modified.besselI0);

/** e^-|x|·I0(x). */
export const besselI0Scaled: SpecialFunction = /* @__PURE__ */ overNumbers(modified.besselI0Scaled);

/** The modified Bessel function I1(x). */
export const besselI1: SpecialFunction = /* @__PURE__ */ overNumbers(modified.besselI1);

/** e^-|x|·I1(x). */
export const besselI1Scaled: SpecialFunction = /* @__PURE__ */ overNumbers(modified.besselI1Scaled);

/** The modified Bessel function K0(x), for x ≥ 0. */
export const besselK0: SpecialFunction = /* @__PURE__ */ overNumbers(modified.besselK0, NOT_NEGATIVE);

/** e^x·K0(x), for x ≥ 0. */
export const besselK0Scaled: SpecialFunction = /* @__PURE__ */ overNumbers(modified.besselK0Scaled, NOT_NEGATIVE);

/** The modified Bessel function K1(x), for x ≥ 0. */
export const besselK1: SpecialFunction = /* @__PURE__ */ overNumbers(modified.besselK1, NOT_NEGATIVE);

/** e^x·K1(x), for x ≥ 0. */
export const besselK1Scaled: SpecialFunction = /* @__PURE__ */ overNumbers(modified.besselK1Scaled, NOT_NEGATIVE);

/** The Airy function Ai(x), for x ≥ -1e18. */
export const airyAi: SpecialFunction = /* @__PURE__ */ overNumbers(airy.airyAi, airy.AIRY_DOMAIN);

/** The derivative Ai'(x), for x ≥ -1e18. */
export const airyAiPrime: SpecialFunction = /* @__PURE__ */ overNumbers(airy.airyAiPrime, airy.AIRY_DOMAIN);

/** The Airy function Bi(x), for x ≥ -1e18. */
export const airyBi: SpecialFunction = /* @__PURE__ */ overNumbers(airy.airyBi, airy.AIRY_DOMAIN);

/** The derivative Bi'(x), for x ≥ -1e18. */
export const airyBiPrime: SpecialFunction = /* @__PURE__ */ overNumbers(airy.airyBiPrime, airy.AIRY_DOMAIN);

/** The Fresnel integral of sin(πt²/2) from 0 to x. */
export const fresnelS: SpecialFunction = /* @__PURE__ */ overNumbers(fresnel.fresnelS);

/** The Fresnel integral of cos(πt²/2) from 0 to x. */
export const fresnelC: SpecialFunction = /* @__PURE__ */ overNumbers(fresnel.fresnelC);
