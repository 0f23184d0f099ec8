/** A port of whatever program made the trace: it makes the recorded calls, but for those inside callbacks. */
import * as compat from "nag-shim/compat";
import { performCall } from "../../native-ref/checking/calls/index.js";
import { openTrace } from "../../native-ref/checking/trace/index.js";

let depth = 0;
for (const event of openTrace(process.argv[2]).events()) {
  if (event.kind === "call" && depth++ === 0) performCall(compat, event);
  else if (event.kind === "return") depth--;
}
