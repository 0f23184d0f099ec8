/** Runs a workload here and in the peers, each in its own process on the same inputs, and checks the answers. */
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import { Random } from "../native-ref/checking/random.js";
import { answerPath, readDoubles, writeInputs } from "./exchange.js";
import type { Workload } from "./workloads/workload.js";

export interface Cost {
  readonly seconds: number;
  /** The first call's peak memory beyond its arguments, compiled code included. */
  readonly bytes: number;
  readonly evaluations?: number;
}

export interface PeerTime {
  readonly label: string;
  readonly seconds: number;
}

const SEED = Number(process.env.BENCH_SEED ?? 1);

function output([command, ...args]: readonly string[]): string {
  const env = { ...process.env, OPENBLAS_NUM_THREADS: "1", OMP_NUM_THREADS: "1" };
  return execFileSync(command, args, { encoding: "utf8", env, stdio: ["ignore", "pipe", "inherit"] });
}

/** One workload's inputs, in a folder. */
export class Contest {
  readonly #workload: Workload;
  readonly #folder: string;

  constructor(workload: Workload, scale: number, scratch: string) {
    this.#workload = workload;
    this.#folder = mkdtempSync(join(scratch, "inputs-"));
    writeInputs(this.#folder, workload.inputs(new Random(SEED), scale));
  }

  ours({ threads = 1, calls = 1 }: { threads?: number; calls?: number } = {}): Cost {
    const script = [process.execPath, "--import", "tsx", "bench/ours.ts"];
    return JSON.parse(output([...script, this.#folder, this.#workload.name, String(threads), String(calls)]));
  }

  /** Call `ours` first. Throws if an answer differs from ours. */
  peer(command: readonly string[]): PeerTime[] {
    const lines = output([...command, this.#folder, this.#workload.problem])
      .trim()
      .split("\n");
    return lines.map((line) => {
      const [label, seconds] = line.split(" ");
      this.#checkAgreement(label);
      return { label, seconds: Number(seconds) };
    });
  }

  close(): void {
    rmSync(this.#folder, { recursive: true });
  }

  #checkAgreement(label: string): void {
    const { name, agreement } = this.#workload;
    const [ours, theirs] = ["ours", label].map((who) => readDoubles(answerPath(this.#folder, who)));
    if (ours.length !== theirs.length)
      throw new Error(`${name}: ${label} gave ${theirs.length} of ${ours.length} values`);
    const i = theirs.findIndex(
      (value, at) => !(Math.abs(ours[at] - value) <= agreement.relative * Math.abs(value) + agreement.absolute),
    );
    if (i >= 0) throw new Error(`${name}: value ${i} is ${ours[i]} here and ${theirs[i]} in ${label}`);
  }
}
