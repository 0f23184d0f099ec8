/** Quotes text so that a shell hands it to a program as one argument. */

/** As the C runtime of Windows reads a command line: backslashes count double before a quote. */
function windowsArgument(text: string): string {
  return `"${text.replace(/(\\*)("|$)/g, (_, slashes, quote) => `${slashes}${slashes}${quote && '""'}`)}"`;
}

/** For a command that a user pastes: into cmd.exe on Windows, where `%` expands even in quotes, and else into sh. */
export function shellWord(text: string, platform: string = process.platform): string {
  if (platform !== "win32") return /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
  return /^[\w@+:./\\-]+$/.test(text) ? text : text.split("%").map(windowsArgument).join("^%");
}
