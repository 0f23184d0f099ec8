/** Holds the library and answers one request at a time. The library may end this process, or never return. */
import { nagError } from "../../../compat/runtime/nag-error.js";
import { needRoutines } from "../../loader/examine.js";
import { koffi } from "../../loader/koffi.js";
import { loadLibrary, reopenLibrary } from "../../loader/library.js";
import type { NativeLibrary } from "../../loader/types.js";
import type { Call } from "../calls/types.js";
import { performNative } from "./native-call.js";
import type { HostReply, HostRequest, Manner } from "./protocol.js";

const PR_SET_PDEATHSIG = 1;
const SIGKILL = 9;

let library: Pick<NativeLibrary, "callRaw">;

/**
 * Inside a call that hangs, this process cannot notice that the tester was killed, so Linux is asked to end it then.
 * A watching thread would make the library's STOP crash now and again.
 */
function dieWithParent(): void {
  if (process.platform !== "linux") return;
  koffi().load(null).func("prctl", "int", ["int", "unsigned long"])(PR_SET_PDEATHSIG, SIGKILL);
  if (process.ppid !== Number(process.argv[2])) process.exit(0);
}

function perform(call: Call, { ifail, fail: style }: Manner = {}): HostReply {
  let handled = 0;
  const handler = style === "handler" ? () => void handled++ : null;
  const fail = style === "default" ? null : nagError({ print: style === "print", handler });
  const outcome = performNative(library, call, { ifail, fail });
  return { kind: "outcome", outcome, handled };
}

function answer(request: HostRequest): HostReply {
  if (request.kind === "call") return perform(request.call, request.manner);
  dieWithParent();
  if (request.kind === "reopen") {
    library = reopenLibrary(request.identity);
    return { kind: "opened", identity: request.identity };
  }
  const loaded = loadLibrary(request.path, request);
  needRoutines(loaded);
  const { path, title, integer, present, mark, productCode, vendorLibrary } = loaded;
  library = loaded;
  return { kind: "opened", identity: { path, title, integer, present, mark, productCode, vendorLibrary } };
}

// An orderly exit flushes what the library has printed.
process.on("disconnect", () => process.exit(0));

process.on("message", (request: HostRequest) => {
  try {
    process.send?.(answer(request));
  } catch (thrown) {
    process.send?.({
      kind: "thrown",
      text: thrown instanceof Error ? thrown.message : String(thrown),
    } satisfies HostReply);
  }
});
