import { evenAbove } from "../../base/arena.js";
import { ResourceError } from "../../base/errors.js";

/** Time grows as the cube of the unknowns: at these limits a dense fit takes minutes. */
const MAX_UNKNOWNS = 2000;
const MAX_WORK = 1e11;

/** @throws ResourceError for a problem past the size limits */
export function checkL1Size(rows: number, unknowns: number): void {
  if (unknowns > MAX_UNKNOWNS) {
    throw new ResourceError(`there are ${unknowns} unknowns, and the limit is ${MAX_UNKNOWNS}`);
  }
  if (rows * unknowns * unknowns > MAX_WORK) {
    throw new ResourceError(`${rows} rows times the square of ${unknowns} unknowns is past the limit of ${MAX_WORK}`);
  }
}

/**
 * In doubles: the matrix, room for a band or a copy of the constraints, the vectors with an element for each row,
 * and two bases (the descent's and the rank's) of three square matrices each.
 */
export function arenaCapacity(rows: number, constraints: number, unknowns: number): number {
  const width = evenAbove(unknowns);
  const copied = Math.max(Math.ceil(rows / 2) + 3, constraints);
  return (rows + copied) * width + 18 * (rows + 8) + 2 * (3 * width + 48) * (width + 2);
}
