import { e01bef, e01bff, ref } from "nag-shim/compat";
import { filled, realOutput, type Workload } from "./workload.js";

const NODES = 100;

function evaluation(name: string, order: "scattered" | "sorted"): Workload {
  return {
    name,
    title: `e01bff, 1e6 ${order} points, ${NODES} nodes`,
    problem: "hermite",
    target: 2,
    growthLimit: 12,
    agreement: { relative: 0, absolute: 1e-13 },
    inputs(random, scale) {
      const x = filled(NODES, (i) => i + random.uniform(0, 0.9));
      const [f, d] = [filled(NODES, () => random.uniform()).sort(), realOutput(NODES)];
      e01bef(NODES, x, f, d, ref(0));
      const px = filled(1e6 * scale, () => random.uniform(x[0], x[NODES - 1]));
      return { x, f, d, px: order === "sorted" ? px.sort() : px };
    },
    prepare({ x, f, d, px }) {
      const pf = realOutput(px.length);
      return { run: () => e01bff(NODES, x, f, d, px.length, px, pf, ref(0)), answer: () => pf };
    },
  };
}

export const MONOTONE: readonly Workload[] = [evaluation("e01bff", "scattered"), evaluation("e01bff-sorted", "sorted")];
