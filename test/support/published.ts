/** Makes the calls of a file of golden/calls in one form on one back end, and lists what differs from NAG's figures. */
import { readdirSync } from "node:fs";
import * as compat from "../../compat/index.js";
import { figures, matches } from "../../examples/published/printed.js";
import { describeCall } from "../../native-ref/checking/calls/describe.js";
import { performCall } from "../../native-ref/checking/calls/index.js";
import { publishedArguments, publishedProblem, remember } from "../../native-ref/checking/calls/published.js";
import { descriptionOf, shapeOf, twinsOf } from "../../native-ref/checking/calls/shape.js";
import { flOutputs } from "../../native-ref/checking/calls/twin.js";
import { callFor } from "../../native-ref/checking/diff/cases.js";
import { ownCases } from "../../native-ref/checking/families/index.js";
import { golden } from "./golden.js";
import { performToolbox } from "./toolbox-call.js";

export const PUBLISHED_FILES = readdirSync(new URL("../../golden/calls", import.meta.url))
  .filter((name) => name.endsWith(".json"))
  .map((name) => golden(`calls/${name.replace(".json", "")}`));

/** Whether the FL call gives an argument that the twin lacks another value than the twin's fixed one. */
function isBeyond(twin, { routine, values }) {
  return shapeOf(routine).leaves.some(({ key, intent, sizeOnly }) => {
    const fixed = twin.derived?.[key];
    if (fixed === undefined || intent !== "in" || sizeOnly) return false;
    return /^'.'$/.test(fixed)
      ? String(values[key])[0].toUpperCase() !== fixed[1]
      : /^\d+$/.test(fixed) && values[key] !== Number(fixed);
  });
}

/** The outcome with its values in the FL form's terms. Absent if the back end has no such form of the call. */
function performInForm(backend, form, call, problem) {
  const shape = shapeOf(call.routine);
  if (form === "toolbox") return descriptionOf(shape.family).toolbox && performToolbox(call);
  const twin = twinsOf(shape).find((routine) => form.startsWith(routine.form));
  if (twin === undefined || !backend.has(twin.name)) return undefined;
  if (form === "fl") return performCall(backend.routines, call, { rethrow: true });
  const twinCall = callFor(shapeOf(twin.name), problem, form === "cl by rows" ? { order: compat.Nag_RowMajor } : {});
  if (twinCall.setUp === undefined && isBeyond(twin, call)) return undefined;
  const outcome = performCall(backend.routines, twinCall, { rethrow: true });
  const outputs = flOutputs(outcome.values, twinCall, call);
  const error = twin.errors.find(({ status }) => status === outcome.status);
  return {
    ...outcome,
    status: shape.errors.find(({ key }) => key === error?.key)?.status ?? outcome.status,
    values: { ...outputs, ...ownCases(shape.family).fromC?.(outputs, problem) },
  };
}

function rowsSeen({ routine }, { visits }) {
  const { key, parameters } = shapeOf(routine).callbacks.find(({ name }) => name === "output");
  const own = parameters.filter(({ handedOn }) => !handedOn);
  return visits[key].map((seen) =>
    own.flatMap(({ key }) => (typeof seen[key] === "number" ? seen[key] : [...seen[key]])),
  );
}

/** By printed name, our figures beside NAG's. A twin is not asked for an output that it lacks. */
function figuresOf(published, outcome, form) {
  const keys = new Map(publishedArguments(published).map(([name, { key }]) => [name, key]));
  const { text: _text, ifail: _ifail, info: _info, ...printed } = published.printed;
  const lists = Object.entries(printed).map(([name, texts]) => {
    const value = outcome.values[name === "return" ? "returned" : keys.get(name)];
    return [name, value === undefined && form !== "fl" ? [] : figures(name, texts, value ?? Number.NaN)];
  });
  if (published.outputRows === undefined) return lists;
  const rows = rowsSeen(published, outcome);
  const count = figures("calls of output", String(published.outputRows.length), rows.length);
  const cells = published.outputRows.flatMap((row, i) => figures(`output row ${i + 1}`, row, rows[i] ?? []));
  return [...lists, ["calls of output", count], ["outputRows", cells]];
}

function excused(published, isOurs) {
  if (isOurs) return [];
  const marked = publishedArguments(published).flatMap(([name, { algorithmic }]) => (algorithmic ? name : []));
  return [...marked, ...(published.algorithmDependent ?? [])];
}

function capturing(perform) {
  let text = "";
  compat.setUnitWriter(6, (written) => {
    text += written;
  });
  try {
    return [perform(), text];
  } finally {
    compat.setUnitWriter(6, null);
  }
}

export const OURS = { routines: compat, has: () => true };

/** A call that the back end lacks in this form is made by our FL routine, since later ones may need its results. */
export function tryPublished({ calls }, form, backend) {
  const found = { routines: new Set(), figures: 0, faults: [] };
  const earlier = new Map();
  for (const [i, published] of calls.entries()) {
    const problem = publishedProblem(published, earlier);
    const call = describeCall(published.routine, problem);
    const [outcome, text] = capturing(() => performInForm(backend, form, call, problem));
    remember(published, problem, (outcome ?? capturing(() => performCall(compat, call))[0]).values, earlier);
    if (outcome === undefined || (published.refused && backend.checksNothing)) continue;
    if (published.flOnly && form.startsWith("cl")) continue;
    const fault = (what) => found.faults.push(`call ${i + 1}, ${published.routine}: ${what}`);
    const { printed, unitsOff = {} } = published;
    found.routines.add(published.routine);
    const isRight = published.refused
      ? outcome.status !== 0
      : outcome.status === Number(printed.ifail ?? printed.info ?? 0);
    if (!isRight) fault(`the code is ${outcome.status}`);
    for (const mishap of outcome.mishaps ?? []) fault(mishap.text);
    if (printed.text !== undefined && backend === OURS) {
      found.figures++;
      if (text !== printed.text) fault(`it printed\n${text}and NAG printed\n${printed.text}`);
    }
    for (const [name, list] of figuresOf(published, outcome, form)) {
      if (excused(published, backend === OURS).includes(name)) continue;
      found.figures += list.length;
      for (const { label, theirs, ours } of list.filter((figure) => !matches(figure, unitsOff[name])))
        fault(`${label} is ${ours}, and NAG printed ${theirs}`);
    }
  }
  return found;
}
