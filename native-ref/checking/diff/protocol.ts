/** The messages between the tester and the child process that holds the library. They travel by Node's own channel. */

import type { LoadOptions, NativeLibrary, ProductDetails } from "../../loader/types.js";
import type { Call, Outcome } from "../calls/types.js";

export type Identity = Pick<NativeLibrary, "path" | "title" | "integer" | "present" | keyof ProductDetails>;

/** How errors are to be reported, where that is what is being asked. */
export interface Manner {
  readonly ifail?: number;
  readonly fail?: "print" | "handler" | "default";
}

export type HostRequest =
  | ({ readonly kind: "open"; readonly path: string } & LoadOptions)
  /** Spares the loader's survey after a restart. */
  | { readonly kind: "reopen"; readonly identity: Identity }
  | { readonly kind: "call"; readonly call: Call; readonly manner?: Manner };

export type HostReply =
  | { readonly kind: "opened"; readonly identity: Identity }
  | { readonly kind: "outcome"; readonly outcome: Outcome; readonly handled: number }
  | { readonly kind: "thrown"; readonly text: string };
