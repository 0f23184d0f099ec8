/** Two sides' values in a table. */
import { html, type Markup } from "./markup.js";
import type { Example, OutputRow } from "./types.js";

/** Marks the characters from the first that differs. */
function against(value: string, other: string): Markup {
  const common = /^-?\d/.test(value) ? [...value].findIndex((character, i) => character !== other[i]) : 0;
  if (common < 0 || value === other) return html`${value}`;
  return html`${value.slice(0, common)}<mark>${value.slice(common)}</mark>`;
}

export function valueTable(headings: readonly string[], rows: readonly OutputRow[]): Markup {
  const lines = rows.map(
    ({ name, ours, library, differs }) =>
      html`<tr class="${differs && "differs"}"><td>${name}</td><td>${ours}</td><td>${against(library, ours)}</td></tr>`,
  );
  return html`<div class="scroll"><table class="values"><tr>${headings.map((heading) => html`<th>${heading}</th>`)}</tr>${lines}</table></div>`;
}

export function sideBySide({ inputs, outputs, message, replay }: Example): Markup {
  return html`<dl class="inputs">${Object.entries(inputs).map(([name, value]) => html`<dt>${name}</dt><dd>${value}</dd>`)}</dl>
${valueTable(["Output", "nag-shim", "Library"], outputs)}
${message !== undefined && html`<p class="dim">The library says: ${message}</p>`}
${replay !== undefined && html`<pre class="replay">${replay}</pre>`}`;
}
