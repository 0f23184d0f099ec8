/** The lockstep without a process or a trace file: the events come from a call of compat, given as data. */
import { evaluate, findRoutine } from "../../compat/description/index.js";
import * as compat from "../../compat/index.js";
import {
  parameterValues,
  performCall,
  prepareCall,
  scalarsOf,
  shapeOf,
} from "../../native-ref/checking/calls/index.js";
import { slipIn } from "../../native-ref/checking/verify/ending.js";
import { Ledger } from "../../native-ref/checking/verify/ledger.js";
import { lockstep } from "../../native-ref/checking/verify/lockstep.js";
import { relay } from "../../native-ref/loader/relay.js";
import { folderWith } from "../support/scratch.js";

const ENDED = { status: 0, signal: 0 };

/**
 * As a recorder would have them.
 * @param functions by key, the callbacks that `values` does not name
 */
export function eventsOf({ routine, values }, number = 1, functions = {}) {
  const [shape, { args }] = [shapeOf(routine), prepareCall({ routine, values }, { callbacks: functions })];
  const own = shape.callbacks.filter(({ key, dummies = [] }) => ![...dummies, "null"].includes(values[key]));
  const nulls = shape.form === "cl" ? shape.callbacks.map(({ key }) => [key, "null"]) : [];
  const allocated = shape.leaves.filter(({ allocatedWhen = "0" }) => evaluate(allocatedWhen, scalarsOf(shape, values)));
  const inputs = {
    ...values,
    ...Object.fromEntries([...nulls, ...[...own, ...allocated].map(({ key }) => [key, undefined])]),
  };
  const call = { kind: "call", routine, values: inputs, number, thread: 0, position: 1 };
  const events: object[] = [call];
  const record =
    (argument) =>
    (...given) => {
      const without = (intent) =>
        Object.fromEntries(
          Object.entries(parameterValues(argument, given)).filter(([key]) =>
            argument.parameters.some((one) => one.key === key && one.intent !== intent),
          ),
        );
      const callback = { kind: "callback", call, key: argument.key, values: without("out"), position: 1 };
      const returned = (args[shape.arguments.indexOf(argument)] as (...args) => number)(...given);
      events.push(callback, { kind: "answer", callback, values: { ...without("in"), returned }, position: 1 });
      return returned;
    };
  const callbacks = Object.fromEntries(own.map((argument) => [argument.key, record(argument)]));
  const outcome = performCall(compat, { routine, values }, { callbacks });
  return [...events, { kind: "return", call, hasReturned: true, outcome, position: 1 }];
}

/** @param port gets a back end with compat's signatures */
export function follow(events, port, { tolerance = 1e-12, format = 2, ending = ENDED } = {}) {
  const directory = folderWith();
  const [ledger, recording] = [Ledger.create(directory), { format, ending, events: () => events.values() }];
  const stop = () => {
    throw new Error("stopped");
  };
  const answerer = lockstep({ recording, ledger, tolerance, own: compat, relay, stop });
  const backend = new Proxy({}, { get: (_, name) => (findRoutine(name) ? answerer(name) : Reflect.get(compat, name)) });
  let [result, status] = [undefined, 0];
  try {
    result = port(backend);
  } catch (thrown) {
    [result, status] = [thrown, 1];
  }
  const slip = slipIn(recording, ledger, { status, signal: null });
  const gaps = ledger.notes().flatMap((note) => note.gap ?? []);
  const counts = ledger.allCounts().flat();
  ledger.close();
  return { result, slip, gaps, counts };
}
