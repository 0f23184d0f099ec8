/** The JavaScript peer: `stdlib.ts FOLDER PROBLEM`. */
import { writeFileSync } from "node:fs";
import gammaPdf from "@stdlib/stats-base-dists-gamma-pdf";
import normalQuantile from "@stdlib/stats-base-dists-normal-quantile";
import { answerPath, readInputs } from "../exchange.js";
import { bestTime } from "../timing.js";

const [folder, problem] = process.argv.slice(2);
const { x, shape, scale, p } = readInputs(folder);

function elementFunction(): (i: number) => number {
  if (problem === "quantile") return (i) => normalQuantile(p[i], 0, 1);
  if (shape.length > 1) return (i) => gammaPdf(x[i], shape[i], 1 / scale[i]);
  const density = gammaPdf.factory(shape[0], 1 / scale[0]);
  return (i) => density(x[i]);
}

const element = elementFunction();
const answer = new Float64Array((x ?? p).length);
const seconds = bestTime(() => {
  for (let i = 0; i < answer.length; i++) answer[i] = element(i);
});
writeFileSync(answerPath(folder, "stdlib"), answer);
console.log(`stdlib ${seconds}`);
