/** The options of a run, checked, and the command that repeats one of its cases. */

import { FAMILIES, ROUTINES } from "../../../compat/description/index.js";
import { describeValue } from "../../../compat/runtime/core-basics.js";
import type { IntegerWidth } from "../../loader/types.js";
import { SetupError } from "../../setup-error.js";
import { shellWord } from "../../shell-word.js";
import { type Shape, shapeOf } from "../calls/shape.js";

export interface Progress {
  readonly routine: string;
  /** Cases, over all routines. */
  readonly done: number;
  readonly total: number;
  readonly disagreed: number;
}

export interface DiffOptions {
  /** A shared library with NAG's ABI. By default `NAG_SHIM_LIB`, or else nag-shim's own reference library. */
  readonly library?: string;
  /** By default it is detected, and the reference library is built with 32. */
  readonly integer?: IntegerWidth;
  /** Short, long or family names, in any case. By default all. */
  readonly routines?: readonly string[];
  /** For each routine. With 1, the open points are not probed. */
  readonly cases?: number;
  /** Of the first case. The next has the next number. */
  readonly seed?: number;
  /** The seconds after which a call counts as a hang. */
  readonly timeout?: number;
  readonly onProgress?: (progress: Progress) => void;
}

export const DEFAULTS = { cases: 200, seed: 1, timeout: 10 } as const;

/** Keeps every seed of a run, doubled, an exact integer. */
const LARGEST = 1e15;
/** A day, well inside what a timer can hold. */
const LONGEST_TIMEOUT = 86_400;

export function checkNumbers({
  cases = DEFAULTS.cases,
  seed = DEFAULTS.seed,
  timeout = DEFAULTS.timeout,
}: DiffOptions): Record<keyof typeof DEFAULTS, number> {
  function need(name: string, value: number, isMet: boolean, requirement: string): void {
    if (!isMet) throw new SetupError(`${name} must be ${requirement}, but is ${describeValue(value)}`);
  }
  need("cases", cases, Number.isInteger(cases) && cases >= 1 && cases <= LARGEST, "a whole number from 1 to 1e15");
  need(
    "seed",
    seed,
    Number.isInteger(seed) && seed >= 0 && seed + cases <= LARGEST,
    "a whole number from 0 to below 1e15",
  );
  const isTime = typeof timeout === "number" && timeout > 0 && timeout <= LONGEST_TIMEOUT;
  need("timeout", timeout, isTime, `more than 0 and at most ${LONGEST_TIMEOUT} seconds`);
  return { cases, seed, timeout };
}

function named(given: string): string[] {
  const name = given.toLowerCase();
  const own = ROUTINES.filter((routine) => routine.name === name || routine.longNames.includes(name));
  const family = FAMILIES.find((entry) => entry.name === name || entry.toolbox?.longNames.includes(name));
  const found = own.length > 0 ? own : ROUTINES.filter((routine) => routine.family === family?.name);
  if (found.length > 0) return found.map((routine) => routine.name);
  const near = FAMILIES.filter((entry) => name.startsWith(entry.chapter)).map((entry) => entry.name);
  const chapters = [...new Set(FAMILIES.map(({ chapter }) => chapter))];
  const hint =
    near.length > 0 ? `The families of its chapter are ${near.join(", ")}` : `The chapters are ${chapters.join(", ")}`;
  throw new SetupError(`there is no routine ${describeValue(given)}. ${hint}`);
}

/** In the order of the families' names. */
export function selectRoutines(names: readonly string[] = []): Shape[] {
  const wanted = new Set(names.flatMap(named));
  return ROUTINES.filter(({ name }) => wanted.size === 0 || wanted.has(name)).map(({ name }) => shapeOf(name));
}

/** What every case of a run has in common. `path` is absent for the reference library. */
export interface Setting {
  readonly path?: string;
  readonly integer?: IntegerWidth;
  readonly timeout: number;
}

export function replayCommand({ path, integer, timeout }: Setting, routine: string, seed: number): string {
  const flags = {
    lib: path,
    integer,
    timeout: timeout === DEFAULTS.timeout ? undefined : timeout,
    routine,
    seed,
    cases: 1,
  };
  const words = Object.entries(flags).flatMap(([flag, value]) =>
    value === undefined ? [] : [`--${flag}`, String(value)],
  );
  return ["nag-shim", "diff", ...words].map((word) => shellWord(word)).join(" ");
}
