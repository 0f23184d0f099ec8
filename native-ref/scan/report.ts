import { longFormatLine } from "./formats.js";
import type { SourceFile } from "./read.js";
import { RoutineTally } from "./tally.js";
import type { Language, ScanReport, SkippedFile, SourcePlace } from "./types.js";

export function reportOn(sources: Iterable<SourceFile | SkippedFile>): ScanReport {
  const longFormats: SourcePlace[] = [];
  const files: { file: string; language: Language }[] = [];
  const skipped: SkippedFile[] = [];
  const tally = new RoutineTally();
  for (const source of sources) {
    if ("reason" in source) {
      skipped.push(source);
    } else {
      const { file, text, dialect } = source;
      files.push({ file, language: dialect.language });
      tally.add(file, dialect.language, dialect.scan(text));
      const line = dialect.language === "c" ? longFormatLine(text) : undefined;
      if (line !== undefined) longFormats.push({ file, line });
    }
  }
  const report: ScanReport = { format: "nag-shim-scan", version: 1, files, skipped, routines: tally.routines() };
  return longFormats.length > 0 ? { ...report, longFormats } : report;
}
