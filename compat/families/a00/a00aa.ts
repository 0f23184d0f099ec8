import type { Family } from "../../description/family.js";
import { currentUnits, STANDARD_OUTPUT, writeToUnit } from "../../runtime/units.js";

export const spec: Family = {
  purpose: "Prints which library this is",
  notes: "The FL form writes to the advisory unit, and the CL form to standard output. The text names nag-shim.",
  stems: "info_impl_details",
  fl: { status: "none" },
  cl: { status: "none", oldNames: "nag_implementation_details" },
  toolbox: false,
};

const DETAILS = ` *** Start of nag-shim implementation details ***
\x20
 Implementation title: nag-shim, an independent library in TypeScript
            Precision: double precision
         Product Code: nag-shim
                 Mark: none (self-contained)
\x20
 *** End of nag-shim implementation details ***
`;

export const a00aaf = (): void => writeToUnit(currentUnits.advisory, DETAILS);
export const a00aac = (): void => writeToUnit(STANDARD_OUTPUT, DETAILS);
