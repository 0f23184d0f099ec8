/** The clocks, whose results no two calls share. */
import type { CasesByFamily } from "./types.js";

export const cases: CasesByFamily = {
  x05aa: { notCompared: "its result is the time" },
  x05ba: { notCompared: "its result is the time" },
};
