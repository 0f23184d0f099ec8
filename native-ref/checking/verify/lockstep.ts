/** Matches each call that a port makes with the next recorded one. */
import { findRoutine } from "../../../compat/description/index.js";
import type { Answerers } from "../../intercept/types.js";
import { type Shape, shapeOf, type Values } from "../calls/index.js";
import type { RecordedCall } from "../trace/index.js";
import { type Context, Cursor } from "./cursor.js";
import { MatchedCall } from "./matched-call.js";
import { isIncidental } from "./script.js";

/** Whether it only fills a `state` array, as an FL routine does for itself. */
function onlySetsUp(routine: string): boolean {
  if (findRoutine(routine)?.form !== "cl") return false;
  const { outputs, leaves } = shapeOf(routine);
  return outputs.length === 0 && leaves.some(({ intent }) => intent === "state");
}

function inOrder({ eitherOrder }: Shape, args: readonly unknown[]): readonly unknown[] {
  return eitherOrder && typeof args[0] !== "number" ? [args[1], args[0], ...args.slice(2)] : args;
}

export function lockstep(context: Context): Answerers {
  const cursor = new Cursor(context);
  const latest = new Map<string, Values>();

  function answerOurselves({ name }: Shape, args: readonly unknown[], isUnchecked: boolean): unknown {
    cursor.settle(name, (counts) => {
      counts.unchecked += Number(isUnchecked);
    });
    return cursor.unscripted(() => context.own[name](...args));
  }

  function match(shape: Shape, args: readonly unknown[], call: RecordedCall): unknown {
    const { number, routine, values, problem } = call;
    if (problem !== undefined) {
      cursor.gap(problem, `Call ${number}, of ${routine}, and any like it: ${problem}`);
      cursor.skip();
      return answerOurselves(shape, args, true);
    }
    const previous = latest.get(routine);
    latest.set(routine, values);
    return new MatchedCall(cursor, call, shape, inOrder(shape, args), previous).run();
  }

  /** @param isLapack whether the port uses LAPACK's name, under which the original's calls are not recorded */
  function answer(shape: Shape, args: readonly unknown[], isLapack: boolean): unknown {
    const { name, form, family } = shape;
    cursor.resume();
    if (cursor.isOffScript) return answerOurselves(shape, args, !isIncidental(name));
    // A clock gives the recorded time if it can, since what follows may depend on it.
    if (isIncidental(name) && !name.startsWith("x05")) return answerOurselves(shape, args, false);
    cursor.skipCalls((other) => other !== name && (isIncidental(other) || (form === "fl" && onlySetsUp(other))));
    const { next } = cursor;
    const recorded = next?.kind === "call" ? findRoutine(next.routine) : undefined;
    if (recorded?.family === family) return match(shape, args, next as RecordedCall);
    if (isIncidental(name) || (onlySetsUp(name) && recorded?.form === "fl")) return answerOurselves(shape, args, false);
    if (isLapack || cursor.isOffScript) return answerOurselves(shape, args, true);
    if (next?.kind === "call") {
      const text = `the port calls ${name} where the original called ${next.routine}`;
      const cause = "a missing or an extra call, or calls in another order";
      return cursor.slip({ kind: "call", call: next.number, routine: next.routine, text, cause });
    }
    const within = next?.kind === "answer" ? next.callback : undefined;
    const where = within ? ` in this call of ${within.key}` : "";
    const text = `the port makes an extra call, of ${name}; the original made no more${where}`;
    return cursor.slip({ kind: "call", call: within?.call.number, routine: within?.call.routine, text });
  }

  return (routine, calledAs = routine) => {
    const shape = shapeOf(routine);
    return (...args) => answer(shape, args, calledAs !== routine);
  };
}
