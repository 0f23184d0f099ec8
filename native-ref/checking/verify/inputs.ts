/** Compares the inputs of a port's call with those of the original's. */
import { type Argument, namesIn } from "../../../compat/description/index.js";
import type { Callable } from "../../loader/relay.js";
import { extentOf, isNumbers, usedIndices, type Value, type Values } from "../calls/index.js";
import { isInput, type ShapedCall, violatedConstraint } from "../calls/shape.js";
import { type Comparer, type Elements, elementName, Slipped, show, valueSlip } from "./comparer.js";
import type { PortCall } from "./port-call.js";
import { compareState } from "./state.js";
import { storageOf } from "./storage.js";
import { mostSubintervals, SUBINTERVAL_SIZES } from "./subintervals.js";
import { elementsFor, leafOf, meaningOf, scalarIn } from "./twins.js";

/** A port's call, and the original's that it is matched with. */
export interface CallPair {
  readonly port: PortCall;
  readonly original: ShapedCall;
  readonly comparer: Comparer;
  /** The inputs of the original's calls of this routine just before and after. Only asked for after a slip. */
  neighbours(): readonly [previous?: Values, next?: Values];
}

function othersFor({ port, original, neighbours }: CallPair, leaf: Argument, indices: number[]): Elements["others"] {
  return function* () {
    const [previous, next] = neighbours();
    const loop = "a loop's index is off by one, or";
    const rivals = original.shape.leaves.filter(
      (other) => other.key !== leaf.key && other.type === "real" && leaf.type === "real" && isInput(other),
    );
    const candidates: (readonly [Value | undefined, string])[] = [
      [next?.[leaf.key], `${loop} a call is missing: the original passes this in its next call`],
      [previous?.[leaf.key], `${loop} a call is repeated: the original passed this in its previous call`],
      ...rivals.flatMap(({ key, name }) => {
        const isExchanged = String(port.given[key]) !== String(original.values[key]);
        return isExchanged
          ? [[original.values[key], `arguments in the wrong order: this is the original's ${name}`] as const]
          : [];
      }),
    ];
    for (const [value, cause] of candidates) {
      if (leaf.extent === undefined && typeof value === "number") yield [[value], cause];
      else if (leaf.extent !== undefined && isNumbers(value))
        yield [indices.map(elementsFor(port, original, leaf, value)), cause];
    }
  };
}

function compareArgument(pair: CallPair, leaf: Argument, mine: unknown, theirs: Value | undefined): void {
  const { port, original, comparer } = pair;
  const [twin, isArray] = [leafOf(original, leaf.key) ?? leaf, leaf.extent !== undefined];
  const indices = usedIndices(port.shape, port.values, leaf, "reads");
  if (indices.length === 0) return;
  if (mine === undefined || theirs === undefined) {
    const [ours, recorded] = [mine, theirs].map((value) => (value === undefined ? "null" : "given"));
    if (ours !== recorded) throw valueSlip(leaf.name, ours, recorded, { argument: leaf.name });
    return;
  }
  const [array, recorded] = [mine, theirs].map((value) => (isArray ? value : [value]) as ArrayLike<number>);
  if ([leaf, twin].every(({ type }) => !["character", "string", "enum"].includes(type))) {
    const wanted = isArray ? elementsFor(port, original, leaf, theirs) : () => theirs as number;
    comparer.numbers({ port, leaf, array, indices, wanted, others: othersFor(pair, leaf, indices) });
    return;
  }
  const meaning = meaningOf(leaf, twin, port.shape.form !== original.shape.form);
  const index = indices.find((i) => meaning(port, array[i]) !== meaning(original, recorded[i]));
  if (index === undefined) return;
  const place = { argument: leaf.name, index: isArray ? index : undefined };
  throw valueSlip(elementName(port, leaf, index), show(array[index], leaf), show(recorded[index], twin), place);
}

/** Those of both forms. What one form lacks and does not imply, such as `nc`, has a constraint that fixes it. */
function compareScalars(pair: CallPair): void {
  const { port, original } = pair;
  const [hasLimit, isTwin] = [mostSubintervals(port) !== undefined, port.shape.form !== original.shape.form];
  const onlyTheirs = isTwin ? original.shape.leaves.filter(({ key }) => !leafOf(port, key)) : [];
  for (const leaf of [...port.shape.leaves, ...onlyTheirs]) {
    const { key, extent, nullable } = leaf;
    if (extent !== undefined || !isInput(leaf) || (hasLimit && SUBINTERVAL_SIZES.includes(key))) continue;
    if (leafOf(original, key)?.intent === "state") continue;
    // In C a call of its own does what `init` asks for.
    if (storageOf(port.shape).has(key) || storageOf(original.shape).has(key) || (isTwin && key === "init")) continue;
    const [mine, theirs] = [scalarIn(port, leaf), scalarIn(original, leaf)];
    // LAPACK's `lwork` is a workspace's size, unless -1 makes the call a query.
    if (key === "lwork" && mine !== -1 && theirs !== -1) continue;
    if (nullable || (mine !== undefined && theirs !== undefined)) compareArgument(pair, leaf, mine, theirs);
  }
}

/** Sizes that are not compared may still be too small. Returns whether both calls are refused for their scalars. */
function compareRefusals({ port, original }: CallPair): boolean {
  const [mine, theirs] = [port, original].map(({ shape, values }) => violatedConstraint(shape, values));
  // The forms make their checks in different orders.
  const isAlike = port.shape.form === original.shape.form ? mine === theirs : !mine === !theirs;
  if (isAlike) return mine !== undefined;
  const [{ shape, values }, who, other] = mine ? [port, "port", "original"] : [original, "original", "port"];
  const { require } = (mine ?? theirs) as NonNullable<typeof mine>;
  const held = namesIn(require).map((name) => `${name} = ${values[shape.keyByName.get(name) ?? name]}`);
  const text = `the ${who}'s call breaks the constraint ${require}, with ${held.join(", ")}, and the ${other}'s ${mine && theirs ? "another" : "does not"}`;
  throw new Slipped({ kind: "value", text });
}

function compareCallbacks({ port, original }: CallPair, own: Readonly<Record<string, Callable>>): void {
  for (const callback of port.shape.callbacks) {
    const [mine, theirs] = [port.dummyFor(callback, own), original.values[callback.key] as string | undefined];
    if (mine === theirs || (mine && theirs && port.shape.form !== original.shape.form)) continue;
    throw valueSlip(callback.name, mine ?? "a function", theirs ?? "a function", { argument: callback.name });
  }
}

/**
 * Throws `Slipped`, or compat's error for misuse. Scalars come first, since they say which elements count.
 * @returns whether the routine refuses the scalars, and so reads no array
 */
export function compareInputs(pair: CallPair, own: Readonly<Record<string, Callable>>): boolean {
  const { port, original } = pair;
  compareScalars(pair);
  if (compareRefusals(pair)) return true;
  port.check();
  const onlyTheirs = original.shape.leaves.filter(({ key, nullable }) => nullable && !leafOf(port, key));
  const arrays = [...port.shape.leaves, ...onlyTheirs].filter((leaf) => leaf.extent !== undefined && isInput(leaf));
  // Integers first, since their sums may be the extents of the others.
  for (const leaf of arrays.sort((a, b) => Number(b.type === "integer") - Number(a.type === "integer"))) {
    if (Number.isNaN(extentOf(port.shape, port.values, leaf)))
      throw new RangeError(`${port.shape.name}: the sizes give no length for ${leaf.name}`);
    compareArgument(pair, leaf, port.given[leaf.key] ?? undefined, original.values[leaf.key]);
  }
  for (const leaf of port.shape.leaves) if (leaf.intent === "state") compareState(pair, leaf);
  compareCallbacks(pair, own);
  return false;
}
