/** The interface between the compat in a user's process and a back end that answers its calls. */
import type { Callable, Relay } from "../loader/relay.js";

/** The environment variable that holds a `Redirection`, as JSON. */
export const INTERCEPT_VARIABLE = "NAG_SHIM_INTERCEPT";

export interface Redirection<Settings = unknown> {
  /** The absolute path of a CommonJS bundle whose export `backEnd` is a `BackEnd`. */
  readonly bundle: string;
  /** Shared by the command's processes and ours, until the command ends. */
  readonly directory: string;
  readonly settings: Settings;
}

/**
 * A back end is bundled with its own copy of our modules. What has state or identity must come from here instead: the
 * user's compat may be another installation, or one that a test runner has transformed.
 */
export interface Interception<Settings = unknown> extends Redirection<Settings> {
  /** Compat's own routines and dummy routines, by their short names. */
  readonly own: Readonly<Record<string, Callable>>;
  /** Reports an error through the user's `ifail`, `fail`, unit writers and Toolbox forms. */
  readonly relay: Relay;
}

/**
 * Runs at the first call of each routine, and gives the function that answers it from then on, with compat's arguments.
 * @param calledAs the same short name, or LAPACK's if the port uses that
 */
export type Answerers = (routine: string, calledAs?: string) => Callable;

/** Runs at the first call that a process or worker makes. */
export type BackEnd<Settings = unknown> = (interception: Interception<Settings>) => Answerers;
