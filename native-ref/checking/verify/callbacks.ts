/** Makes the original's calls of a callback to the port's callback, and compares the answers. */

import type { Argument } from "../../../compat/description/index.js";
import { needReal } from "../../../compat/runtime/misuse.js";
import { countCall } from "../../loader/passing/callbacks.js";
import type { Callable } from "../../loader/relay.js";
import { isNumbers, listOf, type Shape, usedIndices, type Value, type Values } from "../calls/index.js";
import { declaredLength, type ShapedCall } from "../calls/shape.js";
import { show } from "./comparer.js";
import type { CallPair } from "./inputs.js";
import { elementsFor } from "./twins.js";

const RESULT: Argument = { name: "the result", key: "returned", type: "real", intent: "out", doc: "" };
const VISITS_KEPT = 3;
const ELEMENTS_SHOWN = 4;

const signatures = new WeakMap<Argument, Shape>();

/** The callback as a routine of its own, whose extents may also use its caller's scalars. */
function signatureOf(shape: Shape, key: string): Shape {
  const callback = shape.callbacks.find((one) => one.key === key) as Argument;
  const known = signatures.get(callback);
  if (known !== undefined) return known;
  const { name, parameters = [], returns } = callback;
  const leaves = parameters.filter(({ type }) => type !== "opaque");
  const outputs = [...leaves.filter(({ intent }) => intent !== "in"), ...(returns ? [RESULT] : [])];
  const keyByName = new Map([...shape.keyByName, ...leaves.map((leaf) => [leaf.name, leaf.key] as const)]);
  signatures.set(callback, { ...shape, name, arguments: parameters, leaves, outputs, keyByName });
  return signatureOf(shape, key);
}

/** max |a - b| / max |a|, for the real argument that has moved most. */
function relativeMove({ leaves }: Shape, a: Values, b: Values): number {
  let most = 0;
  for (const { key } of leaves.filter(({ type, intent }) => type === "real" && intent === "in")) {
    const [now, before] = [listOf(a[key]), listOf(b[key])];
    let [size, move] = [0, 0];
    for (let i = 0; i < now.length; i++)
      [size, move] = [Math.max(size, Math.abs(now[i])), Math.max(move, Math.abs(now[i] - before[i]))];
    if (move > 0) most = Math.max(most, move / size);
  }
  return most;
}

/** One call of a callback, ready to be made. */
export class Visit {
  readonly port: ShapedCall;
  readonly original: ShapedCall;
  readonly args: readonly unknown[];

  /** @param number counts the calls of this callback during one call of its routine, from 1 */
  constructor(
    readonly pair: CallPair,
    readonly key: string,
    readonly asked: Values,
    readonly number: number,
  ) {
    const { port, original } = pair;
    const shape = signatureOf(port.shape, key);
    const handedOn = shape.leaves.filter((leaf) => leaf.handedOn).map((leaf) => [leaf.key, port.values[leaf.key]]);
    this.original = { shape: signatureOf(original.shape, key), values: { ...original.values, ...asked } };
    this.port = { shape, values: { ...port.values, ...asked, ...Object.fromEntries(handedOn) } };
    this.args = shape.arguments.map((parameter) => this.#actual(parameter));
  }

  #actual(parameter: Argument): unknown {
    const [{ key, type, intent, extent }, { shape, values }] = [parameter, this.port];
    if (type === "opaque") return this.pair.port.given[key];
    if (extent === undefined)
      return intent === "in" ? values[key] : { value: intent === "out" ? Number.NaN : values[key] };
    const array = new Float64Array(declaredLength(shape, values, parameter));
    // Our routines clear a Jacobian, and leave old values in any other output.
    if (intent === "out") return parameter.matrix ? array : array.fill(Number.NaN);
    const recorded = elementsFor(this.port, this.original, parameter, this.asked[key] as Value);
    for (const i of usedIndices(shape, values, { ...parameter, reads: undefined }, "reads")) array[i] = recorded(i);
    return array;
  }

  make(): unknown {
    const { given, shape } = this.pair.port;
    if (shape.arguments.some(({ shared }) => shared)) countCall(given.comm, this.number);
    return (given[this.key] as Callable)(...this.args);
  }

  /** Our routines reuse these arrays, so a port that keeps one must not find its values intact. `monit` gets a copy. */
  spoilArrays(): void {
    const { arguments: parameters, outputs } = this.port.shape;
    for (const [i, { type, extent }] of parameters.entries()) {
      if (outputs.length > 0 && type === "real" && extent) (this.args[i] as Float64Array).fill(Number.NaN);
    }
  }

  /** As in "call 3 of f, with x = 0.5". */
  describe(): string {
    const { name, leaves } = this.port.shape;
    const inputs = leaves.flatMap(({ key, name: parameter, type, intent, extent }) => {
      const value = this.asked[key];
      if (value === undefined || (intent === "in" ? type !== "real" : extent !== undefined)) return [];
      if (!isNumbers(value)) return `${parameter} = ${show(value)}`;
      return `${parameter} = [${value.subarray(0, ELEMENTS_SHOWN).join(", ")}${value.length > ELEMENTS_SHOWN ? ", ..." : ""}]`;
    });
    return `call ${this.number} of ${name}, with ${inputs.join(", ")}`;
  }

  /**
   * Near a zero of f, its rounding error is in proportion to |x f'(x)| and not to |f(x)|. So that size counts too, with
   * the slope taken from the original's last answer at another point.
   * @param history by output, the latest points and answers; this one is added
   */
  compare(returned: unknown, answer: Values, history: Map<string, (readonly [Values, Value])[]>): void {
    const { port, original, asked } = this;
    for (const leaf of port.shape.outputs) {
      const indices = usedIndices(port.shape, port.values, leaf, "writes");
      if (indices.length === 0) continue;
      const given = leaf === RESULT ? returned : this.args[port.shape.arguments.indexOf(leaf)];
      const scalar = leaf === RESULT ? given : (given as { value: unknown }).value;
      if (leaf.extent === undefined) needReal(port.shape.name, leaf.name, scalar);
      const read = (value: Value): ((index: number) => number) =>
        leaf.extent === undefined ? () => value as number : elementsFor(port, original, leaf, value);
      const [wanted, earlier] = [read(answer[leaf.key] as Value), history.get(`${this.key} ${leaf.key}`) ?? []];
      const floors = (): number[] => {
        const [point, value] = earlier.find(([other]) => relativeMove(original.shape, asked, other) > 0) ?? [];
        if (point === undefined || leaf.type !== "real") return [];
        const [move, before] = [relativeMove(original.shape, asked, point), read(value as Value)];
        return indices.map((i) => Math.abs(wanted(i) - before(i)) / move);
      };
      const array = (leaf.extent === undefined ? [scalar] : given) as ArrayLike<number>;
      this.pair.comparer.numbers({ port, leaf, array, indices, wanted, floors });
      const latest = [asked, answer[leaf.key] as Value] as const;
      history.set(`${this.key} ${leaf.key}`, [latest, ...earlier.slice(0, VISITS_KEPT - 1)]);
    }
  }
}
