/**
 * Reduces the rows of a surface fit to a banded triangle, one strip of panels (one interval of x) at a time.
 *
 * With ny coefficients along y, the band is 3·ny + 4 wide. But a strip meets only four B-splines in x, and with those
 * varying fastest its own band is 16 wide. So each strip is reduced by itself first, and only the 4·ny rows of its
 * triangle pay for the wide band: O(points + coefficients·ny²) time.
 */
import { ORDER } from "../../knots.js";
import type { BandArena } from "../band/arena.js";
import { Band, bandLength, VALUE } from "../band/band.js";
import { blockLength, RowBlock } from "../band/row-block.js";
import type { Weighting } from "../weighting.js";
import { FIELDS, type PanelPoints, WEIGHT, Y, Z } from "./panel-points.js";
import { intervalCount, type Mesh } from "./panels.js";

const STRIP_WIDTH = ORDER * ORDER;

/** Of the triangle. */
export function shapeOf({ xKnots, yKnots }: Mesh): { size: number; width: number } {
  const ny = yKnots.length - ORDER;
  return { size: (xKnots.length - ORDER) * ny, width: (ORDER - 1) * ny + ORDER };
}

/** What `reduceSurface` takes from the arena. */
export function reductionLength(mesh: Mesh): number {
  const { size, width } = shapeOf(mesh);
  const stripSize = ORDER * (mesh.yKnots.length - ORDER);
  return bandLength(size, width) + bandLength(stripSize, STRIP_WIDTH) + blockLength(STRIP_WIDTH);
}

/** The triangle of one strip. Column 4·j + a stands for the strip's B-spline a in x, times B-spline j in y. */
class Strip {
  readonly #mesh: Mesh;
  readonly #band: Band;
  readonly #block: RowBlock;

  constructor(arena: BandArena, mesh: Mesh) {
    this.#mesh = mesh;
    this.#band = new Band(arena, ORDER * (mesh.yKnots.length - ORDER), STRIP_WIDTH);
    this.#block = new RowBlock(this.#band);
  }

  /** Adds the points of the panel in interval `ix` along x and `iy` along y, both counted from 0. */
  addPanel({ fields, starts }: PanelPoints, ix: number, iy: number, weighting: Weighting): void {
    const { reals } = this.#band;
    const { start, capacity } = this.#block;
    const panel = ix * intervalCount(this.#mesh.yKnots) + iy;
    let rows = 0;
    for (let point = starts[panel], end = starts[panel + 1]; point < end; point += FIELDS) {
      const weight = weighting.apply(fields[point + WEIGHT]);
      if (weight === 0) continue;
      const row = start + rows;
      reals[row] = fields[point];
      reals[row + capacity] = 1;
      reals[row + ORDER * capacity] = fields[point + Y];
      reals[row + (ORDER + 1) * capacity] = 1;
      reals[row + 2 * ORDER * capacity] = weight;
      reals[row + STRIP_WIDTH * capacity] = weight * fields[point + Z];
      if (++rows < capacity) continue;
      this.#absorb(rows, ix, iy);
      rows = 0;
    }
    if (rows > 0) this.#absorb(rows, ix, iy);
  }

  /** Columns 0 to 3 become the B-splines in x, 4 to 7 those in y, and then all sixteen their weighted products. */
  #absorb(rows: number, ix: number, iy: number): void {
    const block = this.#block;
    block.expand(0, rows, this.#mesh.xKnots, ix, true);
    block.expand(ORDER, rows, this.#mesh.yKnots, iy, true);
    block.band.arena.run.multiplyBases(8 * block.start, 8 * block.capacity, rows);
    block.absorb(ORDER * iy, rows);
  }

  /** Moves the rows of strip `ix` into the whole triangle, which leaves this one empty for the next. */
  mergeInto(triangle: Band, ix: number): void {
    const strip = this.#band;
    const { reals, incoming } = triangle;
    const ny = strip.size / ORDER;
    for (let i = 0; i < strip.size; i++) {
      if (strip.diagonal(i) === 0) continue;
      const row = strip.row(i);
      const j = i >> 2;
      const reach = Math.min(ORDER, ny - j);
      for (let column = i; column < ORDER * (j + reach); column++) {
        reals[incoming + (column & 3) * ny + (column >> 2) - j] = reals[row + column - i];
      }
      reals[incoming + VALUE] = reals[row + VALUE];
      triangle.rotateIn(ix * ny + j, (ORDER - 1) * ny + reach);
    }
    triangle.addResidual(strip.residual);
    strip.residual = 0;
    strip.clearRows(0, strip.size);
  }
}

export function reduceSurface(arena: BandArena, points: PanelPoints, mesh: Mesh, weighting: Weighting): Band {
  const { size, width } = shapeOf(mesh);
  const triangle = new Band(arena, size, width);
  const strip = new Strip(arena, mesh);
  for (let ix = 0; ix < intervalCount(mesh.xKnots); ix++) {
    for (let iy = 0; iy < intervalCount(mesh.yKnots); iy++) strip.addPanel(points, ix, iy, weighting);
    strip.mergeInto(triangle, ix);
  }
  return triangle;
}
