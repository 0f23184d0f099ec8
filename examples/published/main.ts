/** `npm run demo`: our results beside the ones that NAG publishes for its examples. */
import { matches } from "./printed.js";
import { SEVEN } from "./seven.js";

const lines: string[] = [];

function line(label: string, theirs: string, ours: string, remark = ""): void {
  lines.push(`  ${label.padEnd(20)}${theirs.padStart(14)}${ours.padStart(20)}  ${remark}`.trimEnd());
}

let [total, matched] = [0, 0];
for (const [title, run] of Object.entries(SEVEN)) {
  lines.push(title);
  line("", "NAG published", "nag-shim");
  for (const figure of run()) {
    const ours = Number.isInteger(figure.ours) ? String(figure.ours) : figure.ours.toPrecision(10);
    line(figure.label, figure.theirs, ours, matches(figure) ? "" : "DIFFERS");
    total++;
    matched += Number(matches(figure));
  }
  lines.push("");
}
lines.push(`${matched} of ${total} published figures are matched to their last printed digit.`);
console.log(lines.join("\n"));
process.exitCode = matched === total ? 0 : 1;
