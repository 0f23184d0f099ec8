function tabulate(): number[] {
  const powers = [Number.MIN_VALUE];
  while (powers.length < 2098) powers.push(2 * powers[powers.length - 1]);
  return powers;
}

/** 2^k is at k + 1074, for k up to 1023. Reading it is quicker than assembling a double from its bits. */
export const TWO_TO_THE: readonly number[] = /* @__PURE__ */ tabulate();
