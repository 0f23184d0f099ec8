import { SetupError } from "../setup-error.js";
import type { IntegerWidth } from "./types.js";

export function checkWidth(integer: unknown): asserts integer is IntegerWidth {
  if (integer !== 32 && integer !== 64) {
    throw new SetupError(`integer must be 32 or 64, but is ${JSON.stringify(integer)}`);
  }
}
