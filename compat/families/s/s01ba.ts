import type { Family } from "../../description/family.js";
import { realFunction } from "./real-function.js";

export function specs(): Record<string, Family> {
  return {
    s01ba: realFunction("log(1 + x)", "log1p log_shifted shifted_log", {
      outOfDomain: "1† NE_REAL_ARG_LE require[x > -1] gives[0]",
    }),
  };
}

export { log1p as body } from "../../../src/base/elementary/scalar.js";
