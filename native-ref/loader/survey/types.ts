import type { LibraryHandle } from "koffi";
import type { IntegerWidth, ProductDetails } from "../types.js";

/** What is known of a library. */
export interface Survey {
  /** The short names of the routines that it has. */
  readonly present?: readonly string[];
  readonly details?: ProductDetails & { readonly title?: string };
  readonly licensed?: boolean;
  /** x04nac and x04ncc return, or are absent. The loader calls them on opening. */
  readonly namesAreSafe?: true;
  readonly width?: { readonly integer: IntegerWidth; readonly evidence: string };
  /** The inquiry that ran out of time, and so ended the survey. */
  readonly slow?: string;
}

/** A harmless call that may add to the survey. */
export interface Inquiry {
  /** As a message names it. */
  readonly name: string;
  readonly subjects: readonly (keyof Survey)[];
  run(handle: LibraryHandle): Survey;
}

/** One line of the child's report. It writes one before each step, since any may end the process. */
export interface SurveyStep {
  readonly known: Survey;
  /** The position of the inquiry under way, or of the one to start with. */
  readonly at: number;
  /** That inquiry's name, and the time at which it began. Absent once the survey is over. */
  readonly underWay?: { readonly name: string; readonly since: number };
  /** Why the library did not open. */
  readonly problem?: string;
}
