/** Problems near a published one. */
import type { Argument } from "../../../../compat/description/index.js";
import type { Inputs } from "../../calls/describe.js";
import { isInput, type Shape } from "../../calls/shape.js";
import type { Draw } from "../draw.js";

/** The most by which a real number changes, relative to itself. */
const AMPLITUDE = 0.3;

/** State arrays make some options continue an earlier call, so a routine that has any keeps its options. */
export function hasFreeOptions({ leaves }: Shape): boolean {
  return leaves.every(({ intent }) => intent !== "state");
}

export function drawOption(draw: Draw, { type, choices = {} }: Argument): string | number {
  const value = draw.pick(Object.keys(choices));
  return type === "character" ? value : Number(value);
}

/**
 * Sends every real input through v·(1 + a·sin(log|v| + φ)), which increases with v for a < 0.7. So order, ties, zeros
 * and symmetry all survive, within an array and between arguments. Half of the time the options are drawn too.
 */
export function varied(shape: Shape, model: Inputs, draw: Draw): Inputs {
  const [amplitude, phase] = [draw.scale(AMPLITUDE / 100, AMPLITUDE), draw.real(0, 2 * Math.PI)];
  const moved = (value: number): number =>
    value === 0 ? value : draw.rounded(value * (1 + amplitude * Math.sin(Math.log(Math.abs(value)) + phase)));
  const drawsOptions = draw.chance(0.5) && hasFreeOptions(shape);
  const problem = { ...model };
  for (const leaf of shape.leaves.filter((one) => isInput(one) && model[one.key] !== undefined)) {
    const value = model[leaf.key] as number | ArrayLike<number>;
    if (leaf.type === "real") problem[leaf.key] = typeof value === "number" ? moved(value) : Array.from(value, moved);
    else if (drawsOptions && leaf.choices && leaf.extent === undefined) problem[leaf.key] = drawOption(draw, leaf);
  }
  return problem;
}
