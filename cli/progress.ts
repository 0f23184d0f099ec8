/** One line on a terminal's standard error that shows how far a long trace has come. */
import { writeSync } from "node:fs";
import { isatty } from "node:tty";
import type { TraceProgress } from "../native-ref/checking/trace/types.js";

const [STANDARD_OUTPUT, STANDARD_ERROR] = [1, 2];
const [FIRST_MS, INTERVAL_MS] = [1000, 200];
const ERASE = "\r\x1b[K";

/** It writes to the descriptor, since opening `process.stderr` could change the mode of a stream that a program shares. */
export class ProgressLine {
  readonly #isWanted = isatty(STANDARD_ERROR) && process.env.TERM !== "dumb";
  #due = performance.now() + FIRST_MS;
  #isShown = false;

  readonly show = ({ stage, bytes, total }: TraceProgress): void => {
    if (!this.#isWanted || performance.now() < this.#due) return;
    // It would garble what the program prints there.
    if (stage === "recording" && isatty(STANDARD_OUTPUT)) return;
    this.#due = performance.now() + INTERVAL_MS;
    this.#isShown = true;
    const share = total === undefined ? "" : `${Math.floor((100 * bytes) / total)}% of `;
    writeSync(STANDARD_ERROR, `${ERASE}nag-shim: ${stage} ${share}${((total ?? bytes) / 1e6).toFixed(1)} MB`);
  };

  readonly clear = (): void => {
    if (this.#isShown) writeSync(STANDARD_ERROR, ERASE);
    this.#isShown = false;
  };
}
