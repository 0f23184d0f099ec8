/** The C form of x04cb takes its format as a conversion of printf. */
import type { CasesByFamily } from "./types.js";

export const cases: CasesByFamily = {
  x04cb: { forC: ({ form }) => ({ form: String(form).replace(/F(\d+\.\d+)/, "%$1f") }) },
};
