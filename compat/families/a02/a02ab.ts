import type { Family } from "../../description/family.js";

export { hypotenuse as body } from "../../../src/base/hypotenuse.js";

export const spec: Family = {
  purpose: "Modulus of a complex number, without overflow or underflow on the way",
  stems: "complex_abs",
  arguments: { xr: "real: The real part", xi: "real: The imaginary part" },
  returns: "real",
  fl: { status: "none" },
};
