/** `npm run demo`: our results beside the ones that NAG publishes for its examples. `-- --all` shows every figure. */
import { matches } from "./printed.js";
import { SEVEN } from "./seven.js";

const SHOWN = process.argv.includes("--all") ? Infinity : 3;

function line(label: string, theirs: string, ours: string, remark = ""): string {
  return `  ${label.padEnd(20)}${theirs.padStart(14)}${ours.padStart(20)}  ${remark}`.trimEnd();
}

const lines = [line("", "NAG published", "nag-shim")];
let [total, matched] = [0, 0];
for (const [title, run] of Object.entries(SEVEN)) {
  const figures = run();
  const count = figures.filter(matches).length;
  lines.push(`${title} (${count} of ${figures.length} match)`);
  for (const figure of figures.filter((one, i) => i < SHOWN || !matches(one))) {
    const ours = Number.isInteger(figure.ours) ? String(figure.ours) : figure.ours.toPrecision(10);
    lines.push(line(figure.label, figure.theirs, ours, matches(figure) ? "" : "DIFFERS"));
  }
  total += figures.length;
  matched += count;
}
lines.push("", `${matched} of ${total} published figures are matched to their last printed digit.`);
console.log(lines.join("\n"));
process.exitCode = matched === total ? 0 : 1;
