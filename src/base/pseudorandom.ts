/** A number in (0, 1] that looks random but depends on `index` alone. */
export function pseudorandom(index: number): number {
  let word = Math.imul(index + 1, 0x9e3779b1);
  word = Math.imul(word ^ (word >>> 15), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return (((word ^ (word >>> 16)) >>> 0) + 1) / 0x1_0000_0000;
}

/** The index of item k of a stratified sample of `size` items out of `population`. */
export function sampleIndex(k: number, size: number, population: number): number {
  return Math.min(population - 1, Math.floor(((k + 1 - pseudorandom(k)) * population) / size));
}
