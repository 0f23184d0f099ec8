import { type Argument, namesIn } from "../../../compat/description/index.js";
import type { Shape } from "../calls/index.js";

/** The extent of an array whose length is stated, and of which only a part is used. */
const CAPACITY = /(?<=^min\()(mtot|l[a-z]+), /;

const SECOND_DIMENSION = "sda";

const storageKeys = new WeakMap<Shape, ReadonlySet<string>>();

/** The scalars that only say how arrays are stored: orders, leading dimensions, and the sizes of workspaces. */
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
