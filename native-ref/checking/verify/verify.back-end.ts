/** Answers a port's calls from a trace, in the port's process. */
import type { BackEnd } from "../../intercept/types.js";
import { openTrace } from "../trace/index.js";
import { Ledger } from "./ledger.js";
import { lockstep } from "./lockstep.js";

export interface VerifySettings {
  /** An absolute path. */
  readonly trace: string;
  readonly tolerance: number;
}

/** A test runner may have replaced `process.exit`. */
function stop(): never {
  process.exit(1);
  throw new Error("nag-shim verify: the port has left its trace");
}

export const backEnd: BackEnd<VerifySettings> = ({ settings: { trace, tolerance }, directory, own, relay }) =>
  lockstep({ recording: openTrace(trace), ledger: new Ledger(directory), tolerance, own, relay, stop });
