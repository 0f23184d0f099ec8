import type { Report } from "./types.js";

export { renderHtml } from "./page.js";
export { Tally } from "./tally.js";
export { renderText, type TextOptions } from "./text.js";
export type * from "./types.js";

export function renderJson(report: Report): string {
  return `${JSON.stringify(report, null, 2)}\n`;
}
