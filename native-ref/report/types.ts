/** A report is plain data: this is also the format of the `--json` file. */
import type { Difference } from "../checking/compare/types.js";
import type { ProductDetails } from "../loader/types.js";

export interface LibraryIdentity extends ProductDetails {
  /** It may be the library's own text. */
  readonly name: string;
  readonly path?: string;
  readonly integer?: 32 | 64;
}

/** Where a call came from. */
export interface Origin {
  /** Such as "seed 17" or "call 17". */
  readonly label: string;
  /** A shell command that repeats it. */
  readonly replay?: string;
}

/** One output, or one element of it. Numbers are text, so that NaN and the infinities survive JSON. */
export interface OutputRow {
  readonly name: string;
  readonly ours: string;
  readonly library: string;
  readonly differs: boolean;
}

/** One call with its values side by side. Long arrays are cut. */
export interface Example extends Origin {
  readonly differences: readonly Difference[];
  readonly inputs: Readonly<Record<string, string>>;
  readonly outputs: readonly OutputRow[];
  /** The library's own message. */
  readonly message?: string;
}

/** Counts of calls: under "exact" those with no difference, and under k those with one from 10^k up to 10^(k+1). */
export type Histogram = Record<string, number>;

export interface RoutineSummary {
  readonly routine: string;
  /** The sum of the next three. */
  calls: number;
  agreed: number;
  /** Calls that differ only on open points. */
  open: number;
  disagreed: number;
  /** Cases left out because the library kept crashing or hanging. */
  notRun: number;
  /** Disagreements by the kind of their first difference. */
  readonly kinds: Partial<Record<Difference["kind"], number>>;
  /** The largest share of a tolerance that any call used. */
  largestShare: number;
  /** Of each call's largest difference: as a share of its tolerance, and relative to the value. */
  readonly shares: Histogram;
  readonly relatives: Histogram;
  /** As `relatives`, without the calls that disagree. */
  readonly agreeing?: Histogram;
  /** The first disagreement of each sort. */
  readonly examples: Example[];
  /** The agreeing call that came nearest to its tolerance. */
  nearest?: Example;
}

/** What each side did on a fixed call that asks one open question. */
export interface ProbeResult {
  readonly routine: string;
  readonly asks: string;
  readonly ours: string;
  readonly library: string;
  readonly same: boolean;
}

export interface QuestionSummary {
  /** An entry of docs/compatibility.md. */
  readonly question: string;
  readonly basis: "inferred" | "decided";
  readonly title: string;
  readonly probes: ProbeResult[];
  /** Other calls that differed on this point, and the first of them for each routine. */
  calls: number;
  readonly examples: (Origin & { readonly routine: string; readonly text: string })[];
}

/** Calls of one routine that were left out for one reason. */
export interface Uncompared {
  readonly routine: string;
  readonly reason: string;
  calls: number;
  /** The number of the first. */
  readonly first: number;
}

/** Where a trace came from, and what it leaves unchecked. Format 1 does not say what is optional here. */
export interface TraceSummary {
  readonly format: number;
  readonly program?: string;
  /** When the program started, in ISO 8601. */
  readonly date?: string;
  /** That of the nag-shim that recorded it. */
  readonly version?: string;
  /** Whether `run --out` made it, so that its answers are nag-shim's own. */
  readonly isOurs: boolean;
  readonly calls: number;
  /** Whether it ends before the program did, or a signal ended the program. */
  readonly isCut: boolean;
  /** The NAG routines that the program can call and that were not recorded. */
  readonly lacking?: readonly string[];
  /** Without the routines that only print, tell the time or hold a library's settings, which are never compared. */
  readonly uncompared: readonly Uncompared[];
}

/** The first difference between a port and its original. */
export interface Slip {
  /**
   * A `value` that is passed or answered; a `call` that is missing, extra or of another routine; `misuse` for which
   * compat would throw; a `failure` of the port; a number in its `output`.
   */
  readonly kind: "value" | "call" | "misuse" | "failure" | "output";
  /** One line, with the element and both values. */
  readonly text: string;
  /** The recorded call: its number, from 1, and the original's routine. */
  readonly call?: number;
  readonly routine?: string;
  /** Which call of which callback, and at what point. */
  readonly callback?: string;
  readonly argument?: string;
  /** The element of the port's array, from 0. */
  readonly index?: number;
  readonly port?: string;
  readonly original?: string;
  /** How many of the array's elements differ, of how many that count. */
  readonly differing?: number;
  readonly compared?: number;
  /** The element among its neighbours: the port's as `ours`, and the original's as `library`. */
  readonly rows?: readonly OutputRow[];
  /** The usual slip that the evidence fits. */
  readonly cause?: string;
  /** The port's `file:line`, and then its callers'. */
  readonly places?: readonly string[];
  /** The lines of output that hold the two numbers. */
  readonly lines?: readonly string[];
}

/** What `verify` found. */
export interface PortSummary {
  readonly command: readonly string[];
  /** Its exit status. It is stopped with 1 at a slip. */
  readonly status: number;
  readonly tolerance: number;
  /** The recorded calls of callbacks that were made to the port's. */
  readonly callbacks: number;
  /** The original's saved output, and how many numbers agree with it. Absent unless they were compared. */
  readonly output?: { readonly file: string; readonly numbers: number };
  /** The routines to which it passed state from an earlier call that could not be compared with the original's. */
  readonly withState: readonly string[];
  /** The gaps that showed while it ran. */
  readonly unchecked: readonly string[];
  readonly slip?: Slip;
}

export interface Report {
  /** Fields may be added without a new number. */
  readonly format: 1;
  readonly command: "diff" | "replay" | "verify";
  /** The day of the check (UTC), and the version of nag-shim that made it. */
  readonly date?: string;
  readonly version?: string;
  readonly library: LibraryIdentity;
  /** For `diff`: the first seed, and the cases for each routine. */
  readonly seed?: number;
  readonly cases?: number;
  readonly result: "agree" | "disagree" | "nothing compared";
  readonly routines: readonly RoutineSummary[];
  /** Routines that were asked for and that the library lacks. */
  readonly absent: readonly string[];
  /** Routines that the library has and that could not be compared, each with the reason. */
  readonly notCompared?: Readonly<Record<string, string>>;
  readonly open: readonly QuestionSummary[];
  readonly warnings: readonly string[];
  readonly trace?: TraceSummary;
  readonly port?: PortSummary;
  /** What the run left unchecked, in words. `--strict` fails a run that has any. */
  readonly gaps?: readonly string[];
}
