/** The nearest point of a lattice, approximately: Lenstra, Lenstra and Lovász's reduction, then Babai's rounding. */
import { hypotenuse } from "../../base/hypotenuse.js";

/** A vector of the lattice: a `step` in the unknowns, and its `image`, whose length is what counts. */
export interface Generator {
  readonly step: Float64Array;
  readonly image: Float64Array;
}

/** Two neighbours are swapped if that shortens the first to this share of its length. */
const LOVASZ_SHARE = 0.9;
/** A limit on the swaps: each shortens a vector by `LOVASZ_SHARE`, and lengths span at most 53 bits. */
const SWAPS_PER_PAIR = 200;

/** Rotates coordinates `upper` and `lower` of every image so that `pivot` has a zero in the second. */
function eliminate(all: Generator[], pivot: Float64Array, upper: number, lower: number): void {
  if (pivot[lower] === 0) return;
  const length = hypotenuse(pivot[upper], pivot[lower]);
  const [cosine, sine] = [pivot[upper] / length, pivot[lower] / length];
  for (const { image } of all) {
    [image[upper], image[lower]] = [
      cosine * image[upper] + sine * image[lower],
      cosine * image[lower] - sine * image[upper],
    ];
  }
  pivot[lower] = 0;
}

/** Subtracts from `vector` the whole multiples of the first `count` generators that shorten it most. */
function shorten(vector: Generator, generators: Generator[], count: number): void {
  for (let k = count - 1; k >= 0; k--) {
    const { step, image } = generators[k];
    const multiple = Math.round(vector.image[k] / image[k]);
    if (multiple === 0 || !Number.isFinite(multiple)) continue;
    for (let i = 0; i <= k; i++) vector.image[i] -= multiple * image[i];
    for (let j = 0; j < step.length; j++) vector.step[j] -= multiple * step[j];
  }
}

/**
 * Adds whole multiples of the generators to `target` so as to make its image short. The images have at least as many
 * coordinates as there are generators, and are overwritten.
 */
export function reduceByLattice(target: Generator, generators: Generator[]): void {
  const all = [...generators, target];
  const { length } = generators;
  generators.forEach(({ image }, k) => {
    for (let i = k + 1; i < image.length; i++) eliminate(all, image, k, i);
  });
  for (let k = 1, swaps = 0; k < length && swaps < SWAPS_PER_PAIR * length * length; k++) {
    const [before, current] = [generators[k - 1], generators[k]];
    shorten(current, generators, k);
    if (!(hypotenuse(current.image[k - 1], current.image[k]) < LOVASZ_SHARE * Math.abs(before.image[k - 1]))) continue;
    [generators[k - 1], generators[k]] = [current, before];
    eliminate(all, current.image, k - 1, k);
    swaps++;
    k = Math.max(k - 2, 0);
  }
  shorten(target, generators, length);
}
