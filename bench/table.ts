/** Prints the Markdown of docs/speed.md. */

export const figure = (value: number): string => String(Number(value.toPrecision(3)));
export const milliseconds = (seconds: number): string => `${figure(1e3 * seconds)} ms`;
export const megabytes = (bytes: number): string => `${Math.round(bytes / 1e6)} MB`;
export const judged = (text: string, isMet: boolean): string => (isMet ? text : `${text} (missed)`);
export const row = (...cells: string[]): void => console.log(`| ${cells.join(" | ")} |`);

export function header(...titles: string[]): void {
  console.log();
  row(...titles);
  row(...titles.map(() => "---"));
}
