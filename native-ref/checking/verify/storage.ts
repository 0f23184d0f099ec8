/** The arguments that only say how a port stores its arrays. They may differ from the original's, but must be enough. */
import { type Argument, namesIn } from "../../../compat/description/index.js";
import type { RelayedError } from "../../loader/relay.js";
import type { Shape } from "../calls/index.js";
import { Slipped } from "./comparer.js";
import type { CallPair } from "./inputs.js";
import { scalarIn } from "./twins.js";

/** Finds `lwrk` in an extent such as `min(lwrk, 2 * n)`: a stated length, of which only a part is used. */
const CAPACITY = /(?<=^min\()(mtot|l[a-z]+), /;

/** Of `a` in e02gc. */
const SECOND_DIMENSION = "sda";

const storageKeys = new WeakMap<Shape, ReadonlySet<string>>();

/** Their keys: orders of storage, leading dimensions, and the sizes of workspaces. */
export function storageOf(shape: Shape): ReadonlySet<string> {
  const known = storageKeys.get(shape);
  if (known !== undefined) return known;
  const matrices = shape.leaves.flatMap(({ matrix }) => matrix ?? []);
  const isScratch = ({ intent }: Argument): boolean => intent === "work" || intent === "state";
  const sizes = shape.leaves.flatMap((leaf) => {
    const { matrix, extent = "0" } = leaf;
    return isScratch(leaf)
      ? []
      : (matrix ? [matrix.rows, matrix.columns] : [extent.replace(CAPACITY, "0, ")]).flatMap(namesIn);
  });
  const names = [
    SECOND_DIMENSION,
    ...shape.leaves.flatMap(({ extent = "" }) => CAPACITY.exec(extent)?.[1] ?? []),
    ...matrices.flatMap(({ leading, rowMajor = "0" }) => [leading, ...namesIn(rowMajor)]),
    ...shape.leaves.flatMap((leaf) => (isScratch(leaf) && /^l[a-z]*w/.test(leaf.extent ?? "") ? leaf.extent : [])),
  ].filter((name) => !sizes.includes(name as string));
  const leaves = shape.leaves.filter(({ name, sizeOnly }) => sizeOnly || names.includes(name));
  const keys = new Set(leaves.map(({ key }) => key));
  storageKeys.set(shape, keys);
  return keys;
}

/** The port's sizes of workspaces that are less than the original's, or that the original's form lacks. */
export function doubtfulSizes({ port, original }: CallPair): Argument[] {
  const isLeading = (name: string): boolean => port.shape.leaves.some(({ matrix }) => matrix?.leading === name);
  return port.shape.leaves.filter((leaf) => {
    if (!storageOf(port.shape).has(leaf.key) || leaf.type !== "integer" || isLeading(leaf.name)) return false;
    return !((port.values[leaf.key] as number) >= (scalarIn(original, leaf) as number));
  });
}

/** Some sizes are checked only against the contents of arrays, so our routine is asked. */
export function checkSizes(sizes: readonly Argument[], ours: RelayedError | undefined): void {
  const words = ours?.text.split(/\W+/);
  const small = sizes.find(({ name }) => words?.includes(name));
  if (small) throw new Slipped({ kind: "value", argument: small.name, text: `a size is too small: ${ours?.text}` });
}
