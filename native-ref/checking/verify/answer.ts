/** Gives a port's call the outputs and the status that the original's call got. */
import * as compat from "../../../compat/index.js";
import { errorCode, errorName } from "../../../compat/runtime/error-names.js";
import { ALLOCATION_FAILURE, explain } from "../../../compat/runtime/fault.js";
import { ListeningIfail } from "../../../compat/runtime/ifail.js";
import { plainText, statusPosition } from "../../described.js";
import type { Callable, RelayedError } from "../../loader/relay.js";
import { explainCode } from "../../loader/reporting.js";
import { listOf, resultIndices, type Shape, type Status, type Value, type Values } from "../calls/index.js";
import { hasStatus } from "../calls/shape.js";
import { Slipped } from "./comparer.js";
import type { CallPair } from "./inputs.js";
import type { PortCall } from "./port-call.js";
import { elementsFor } from "./twins.js";

export interface CallResult {
  /** A FUNCTION's value. */
  readonly returned: unknown;
  readonly error?: RelayedError;
}

/**
 * Lets our routine make the call, without reporting an error.
 * @param own the port's copy of compat
 * @param inOwn whether to use that, which has the port's unit writers but cannot give us an FL error's words
 */
export function runQuietly(
  { shape, args }: PortCall,
  own: Readonly<Record<string, Callable>>,
  inOwn = false,
): CallResult {
  const [ifail, fail, at] = [new ListeningIfail(), compat.nagError(), statusPosition(shape)];
  const routines = inOwn ? own : (compat as unknown as typeof own);
  const quiet = args.map((arg, i) => {
    const dummy = shape.arguments[i]?.dummies?.find((name) => own[name] === arg);
    return i === at ? (shape.form === "fl" ? ifail : fail) : dummy ? routines[dummy] : arg;
  });
  const returned = routines[shape.name](...quiet);
  if (fail.code !== compat.NE_NOERROR) return { returned, error: { code: fail.code, text: fail.message } };
  return { returned, error: ifail.fault && { code: ifail.value, key: ifail.fault.key, text: explain(ifail.fault) } };
}

/** The statuses of the port's form that the original's may stand for. */
function counterparts(port: Shape, original: Shape, status: Status): Status[] {
  if (port.form === original.form) return [status];
  const { ifail, code } = ALLOCATION_FAILURE;
  if (status === ifail || status === code) return [port.form === "fl" ? ifail : code];
  const keys = original.errors.filter((error) => hasStatus(error, status)).map(({ key }) => key);
  return port.errors.filter(({ key }) => keys.includes(key)).map((error) => error.status);
}

/** @param ours the error that our routine finds in the call, if it was asked */
export function errorFor({ port, original }: CallPair, status: Status, ours?: RelayedError): RelayedError | undefined {
  if (status === 0) return undefined;
  const { shape } = port;
  const statuses = counterparts(shape, original.shape, status);
  const isTwin = shape.form !== original.shape.form;
  const ourStatus = ours && (shape.form === "fl" ? ours.code : errorName(ours.code));
  const isOurs = (one: Status): boolean =>
    one === ourStatus || (isTwin && shape.errors.some((error) => error.status === one && hasStatus(error, ourStatus)));
  if (statuses.some(isOurs)) return ours;
  const [first] = statuses;
  if (first === undefined) {
    const text = `the original got ${status} from ${original.shape.name}, and ${shape.name} has no such error`;
    throw new Slipped({ kind: "call", text, cause: `the forms differ here; call ${original.shape.name} in the port` });
  }
  if (shape.form === "fl") return explainCode(shape, first as number);
  const when = plainText(shape.errors.find((error) => error.status === first)?.when ?? "see its page");
  const code = typeof first === "number" ? first : (errorCode(first) ?? compat.NE_INTERNAL_ERROR);
  return { code, text: `${first}:\n  ${shape.name}: The library reports: ${when}.` };
}

/** Only results and state are written, and nothing that our routine would leave as it is. */
export function writeOutputs({ port, original }: CallPair, outputs: Values): void {
  const { shape } = port;
  for (const leaf of shape.leaves) {
    // State that was not recorded must still be allocated, and e02dd's is a scalar in one form only.
    const value = leaf.intent === "state" ? listOf(outputs[leaf.key] ?? 0) : outputs[leaf.key];
    if (value === undefined || leaf.intent === "in" || leaf.unchanged || port.isNull(leaf)) continue;
    if (leaf.extent === undefined) {
      port.setScalar(leaf, listOf(value)[0]);
      continue;
    }
    const array = port.arrayFor(leaf, outputs as Record<string, Value>);
    const recorded = elementsFor(port, original, leaf, value);
    for (const i of resultIndices(shape, port.values, leaf, outputs)) array[i] = recorded(i) ?? 0;
  }
}
