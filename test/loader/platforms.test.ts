/** What differs between systems. test/install/windows.check.ts runs the Windows side under Wine. */
import { execFileSync } from "node:child_process";
import { describe, expect, it } from "vitest";
import { explainLoadFailure } from "../../native-ref/loader/load-failures.js";
import { crashOf } from "../../native-ref/process-ending.js";
import { shellWord } from "../../native-ref/shell-word.js";
import { describeLinux } from "../support/native.js";

describe("a library that does not load", () => {
  const existing = process.execPath;
  it.each([
    [
      "win32",
      existing,
      "Das angegebene Modul wurde nicht gefunden.",
      /\(Das .* gefunden\); a DLL .*rtl\\bin\) to PATH/,
    ],
    ["win32", "absent.dll", "The specified module could not be found.", /^absent.dll is not here or on PATH, or a DLL/],
    ["win32", existing, "%1 is not a valid Win32 application.", /is not a shared library that this machine can load/],
    [
      "darwin",
      existing,
      "dlopen(libnag_nag.dylib, 0x0006): Library not loaded: @rpath/libifcoremt.dylib\n  Referenced from: libnag_nag.dylib",
      /needs @rpath\/libifcoremt.dylib, which was not found; .*rtl.* DYLD_LIBRARY_PATH and start node directly/,
    ],
    ["darwin", existing, "dlopen(a, 6): symbol not found in flat namespace '_dgemm_'", /symbol dgemm_, .*libnag_nag/],
    ["darwin", existing, "dlopen(a, 6): tried: 'a' (mach-o file, but is an incompatible architecture)", /architecture/],
  ])("is explained on %s (%#)", (platform, path, reason, expected) => {
    const message = explainLoadFailure(path, `Failed to load shared library: ${reason}`, platform);
    expect(message).toMatch(expected);
    expect(message).not.toContain("\n");
  });
});

it("tells a crash from an exit, with or without signals", () => {
  const endings = [crashOf(null, "SIGSEGV"), crashOf(0xc0000005, null), crashOf(0xc000008e | 0, null)];
  expect(endings).toEqual(["SIGSEGV", "an access violation (0xC0000005)", "an exception (0xC000008E)"]);
  expect([0, 1, 255, 0xffffffff].map((status) => crashOf(status, null))).toEqual(new Array(4).fill(undefined));
});

it("quotes a word for cmd.exe", () => {
  const words = ["C:\\NAG\\a.dll", "C:\\Program Files (x86)\\", "a&b", 'a"b', "%PATH%"];
  const quoted = ["C:\\NAG\\a.dll", '"C:\\Program Files (x86)\\\\"', '"a&b"', '"a""b"', '""^%"PATH"^%""'];
  expect(words.map((word) => shellWord(word, "win32"))).toEqual(quoted);
});

describeLinux("a word quoted for sh", () => {
  it.each(["a b", "it's", "$HOME `id` \\ *", ""])("comes back as %j", (word) => {
    expect(execFileSync("sh", ["-c", `printf '[%s]' ${shellWord(word)}`], { encoding: "utf8" })).toBe(`[${word}]`);
  });
});
