/** Ranks and permutations, printing and the clocks. */
import { type Draw, times } from "../diff/draw.js";
import { type CasesByFamily, sharedBy } from "./types.js";

/** Stands for a rank below 1, since a size_t cannot be negative. */
const TOO_HIGH = 1000;

/** The numbers from `m1` to `m2` in a random order, after zeros. */
function permutation(draw: Draw, m1: number): number[] {
  const keys = draw.list(1, 18, (own) => own.real(0, 1));
  const order = times(keys.length, (i) => i).sort((a, b) => keys[a] - keys[b]);
  return [...times(m1 - 1, () => 0), ...order.map((i) => m1 + i)];
}

export const cases: CasesByFamily = {
  m01ea: {
    moreKinds: {
      drawn(draw) {
        const m1 = draw.integer(1, 3);
        const irank = permutation(draw, m1);
        return { m1, irank, rv: irank.map(() => draw.normal()) };
      },
    },
  },
  m01za: {
    moreKinds: { drawn: (draw) => ({ m1: 1, iperm: permutation(draw, 1) }) },
    // The C form counts from 0.
    forC: ({ iperm }) => ({
      iperm: Int32Array.from(iperm as ArrayLike<number>, (rank) => (rank > 0 ? rank - 1 : TOO_HIGH)),
    }),
    fromC: ({ iperm }) => ({ iperm: (iperm as Int32Array).map((rank) => rank + 1) }),
  },
  // The C form takes its format as a conversion of printf.
  x04cb: { forC: ({ form }) => ({ form: String(form).replace(/F(\d+\.\d+)/, "%$1f") }) },
  ...sharedBy("x05aa x05ba", { notCompared: "its result is the time" }),
};
