/** Runs in a user's process, as `nag-shim/compat` is imported under one of our commands. See scripts/build-switchboard.ts. */
import { createRequire } from "node:module";
import { type Callable, relay } from "../loader/relay.js";
import { type Answerers, type BackEnd, INTERCEPT_VARIABLE, type Redirection } from "./types.js";

/** Gives the function that stands in for each of compat's routines. The back end is not loaded until one is called. */
export function connect(own: Readonly<Record<string, Callable>>): Answerers {
  const redirection: Redirection = JSON.parse(process.env[INTERCEPT_VARIABLE] as string);
  const { bundle } = redirection;
  let answererOf: Answerers | undefined;
  return (routine, calledAs) => {
    let answerer: Callable | undefined;
    function standIn(...args: unknown[]): unknown {
      answererOf ??= (createRequire(bundle)(bundle).backEnd as BackEnd)({ ...redirection, own, relay });
      answerer ??= answererOf(routine, calledAs);
      return answerer(...args);
    }
    return Object.defineProperty(standIn, "name", { value: routine });
  };
}
