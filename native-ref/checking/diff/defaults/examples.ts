/** The inputs of NAG's published calls, as problems. */

import * as compat from "../../../../compat/index.js";
import { describeCall, type Inputs } from "../../calls/describe.js";
import { performCall } from "../../calls/perform.js";
import {
  type Earlier,
  type PublishedCall,
  publishedArguments,
  publishedProblem,
  remember,
  sourceOf,
} from "../../calls/published.js";
import { PUBLISHED_JSON } from "./published.generated.js";

let files: PublishedCall[][] | undefined;

/** State means nothing to another library, so a call that continues an earlier one cannot stand alone. */
function standsAlone(call: PublishedCall): boolean {
  return publishedArguments(call).every(([name, { intent }]) => intent !== "state" || !sourceOf(call.args[name]));
}

function problemsIn(calls: readonly PublishedCall[], routine: string): Inputs[] {
  const isChain = calls.some(({ args }) => Object.values(args).some(sourceOf));
  const earlier: Earlier = new Map();
  return calls.flatMap((call) => {
    const problem = publishedProblem(call, earlier);
    if (isChain) remember(call, problem, performCall(compat, describeCall(call.routine, problem)).values, earlier);
    return call.routine === routine && standsAlone(call) ? [problem] : [];
  });
}

/** @param routine an FL routine. An input that an earlier call of the example made is our result of that call. */
export function publishedProblems(routine: string): Inputs[] {
  files ??= JSON.parse(PUBLISHED_JSON) as PublishedCall[][];
  const wanted = files.filter((calls) => calls.some((call) => call.routine === routine));
  return wanted.flatMap((calls) => problemsIn(calls, routine));
}
