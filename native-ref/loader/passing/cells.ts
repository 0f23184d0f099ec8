/** Passes numeric and logical scalars: by value, by address, or as cells that the library writes. */
import type { Argument } from "../../../compat/description/index.js";
import { peekCell, writeCell } from "../../../compat/runtime/cells.js";
import type { IntegerCell } from "../../../compat/runtime/types.js";
import { copyIn, toCaller } from "./copies.js";
import type { Crossing, Passed } from "./crossing.js";
import { toInt64 } from "./elements.js";
import { needCell } from "./scalars.js";

/** An input scalar of a CL routine. One that does not count on entry may hold anything. */
export function passByValue(crossing: Crossing, argument: Argument): Passed {
  const { fits, bytes } = crossing.format(argument);
  const given = crossing.scalars.onEntry(argument.name);
  const value = typeof given === "number" && fits(given) ? given : 0;
  if (argument.type === "enum") return { native: crossing.abi.enums.toTheirs(value) };
  return { native: argument.type !== "real" && bytes === 8 ? toInt64(value) : value };
}

/** An input scalar of an FL routine. */
export function passByAddress(crossing: Crossing, argument: Argument): Passed {
  const block = copyIn(crossing, argument, [crossing.scalars.onEntry(argument.name)], 1, 1);
  const { bytes } = crossing.format(argument);
  return {
    native: block.address,
    collect(): void {
      crossing.checkGuards(argument.name, block, bytes);
      crossing.checkUnchanged(argument, block, bytes);
    },
  };
}

export function passCell(crossing: Crossing, argument: Argument, given: unknown): Passed {
  const { name, type } = argument;
  if (crossing.refusal === undefined) needCell(crossing.routine.name, argument, given);
  const cell = (typeof given === "object" && given !== null ? given : [0]) as IntegerCell;
  if (type === "ifail") crossing.scalars.needFit(argument, name, peekCell(cell));
  const block = copyIn(crossing, argument, [peekCell(cell)], 1, 1);
  const { bytes, read } = crossing.format(argument);
  return {
    native: block.address,
    collect(): void {
      crossing.checkGuards(name, block, bytes);
      const value = read(block.payload, 0);
      if (block.firstChange() !== undefined) writeCell(cell, toCaller(crossing, argument, cell)(value));
      crossing.scalars.setOnExit(name, Number(peekCell(cell)));
    },
  };
}
