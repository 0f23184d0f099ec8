/** One line on a terminal's standard error that shows how far a long run has come. */
import { writeSync } from "node:fs";
import { isatty } from "node:tty";
import type { TraceProgress } from "../native-ref/checking/trace/types.js";

const [STANDARD_OUTPUT, STANDARD_ERROR] = [1, 2];
const [FIRST_MS, INTERVAL_MS] = [1000, 200];
const ERASE = "\r\x1b[K";

/** It writes to the descriptor, since opening `process.stderr` could change the mode of a stream that a program shares. */
export class ProgressLine {
  readonly #isWanted = isatty(STANDARD_ERROR) && process.env.TERM !== "dumb";
  #due: number;
  #isShown = false;

  constructor(firstMs: number = FIRST_MS) {
    this.#due = performance.now() + firstMs;
  }

  /** @param text is asked only when the line is due */
  write(text: () => string): void {
    if (!this.#isWanted || performance.now() < this.#due) return;
    this.#due = performance.now() + INTERVAL_MS;
    this.#isShown = true;
    writeSync(STANDARD_ERROR, ERASE + text());
  }

  readonly show = ({ stage, bytes, total }: TraceProgress): void => {
    // It would garble what the program prints there.
    if (stage === "recording" && isatty(STANDARD_OUTPUT)) return;
    this.write(() => {
      const share = total === undefined ? "" : `${Math.floor((100 * bytes) / total)}% of `;
      return `nag-shim: ${stage} ${share}${((total ?? bytes) / 1e6).toFixed(1)} MB`;
    });
  };

  readonly clear = (): void => {
    if (this.#isShown) writeSync(STANDARD_ERROR, ERASE);
    this.#isShown = false;
  };
}
