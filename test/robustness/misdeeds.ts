/** What a callback may do wrong. `act` gives its answer, and `judge` says what is wrong with the trial afterwards. */
import { isDeepStrictEqual } from "node:util";
import { onlyWatches } from "../../native-ref/checking/calls/callbacks.js";
import { CallbackError, isNumbers } from "./trial.js";

export function misdeedsOf(callback, { random, newTrial }) {
  const { parameters, returns, isToolbox } = callback;
  const own = new CallbackError("thrown by the callback");
  function changed(value, make) {
    if (typeof value === "number") return make();
    return isNumbers(value) || Array.isArray(value) ? value.map((item) => changed(item, make)) : value;
  }
  const answering = (make) => (result, args) => {
    if (returns) return isToolbox && Array.isArray(result) ? result.with(0, make()) : make();
    if (isToolbox) return changed(result, make);
    for (const [at, { type, intent, extent }] of parameters.entries()) {
      if (type !== "real" || intent === "in") continue;
      if (extent === undefined) args[at].value = make();
      else args[at].set(changed(args[at], make));
    }
    return undefined;
  };
  const hidesNaN = ({ status, nans }, from) =>
    from === 0 && status === 0 && nans.length === 0 && !onlyWatches(callback);
  return {
    throws: {
      act() {
        throw own;
      },
      judge: ({ thrown }) => thrown !== own && "lost its exception",
    },
    "answers NaN": {
      act: answering(() => Number.NaN),
      judge: (trial, from) => hidesNaN(trial, from) && "succeeded with numbers",
    },
    "answers Infinity": { act: answering(() => Infinity) },
    "answers noise": { act: answering(() => random.normal()) },
    "returns text": {
      act: () => "1",
      judge: ({ thrown }) => returns && !(thrown instanceof TypeError) && "was accepted",
    },
    "calls its caller": {
      act(result, _args, trial) {
        trial.reentered ??= trial.start.isRepeated;
        return result;
      },
      judge(trial) {
        const undisturbed = newTrial(trial.start);
        undisturbed.faults({});
        return !(trial.reentered && isDeepStrictEqual(trial.results, undisturbed.results)) && "a result changed";
      },
    },
  };
}
