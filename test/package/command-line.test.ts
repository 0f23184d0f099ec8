/** What all commands share: help, and one line with status 2 for a call that cannot run. */
import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { COMMANDS } from "../../cli/commands.js";
import { parseInvocation } from "../../cli/parse.js";
import { nagShim } from "../support/command.js";
import { describeLinux } from "../support/native.js";

test("--help lists the commands, and --version gives a version", () => {
  const { status, stdout } = nagShim(["--help"]);
  expect([status, COMMANDS.filter(({ name }) => !stdout.includes(`  ${name} `))]).toEqual([0, []]);
  expect(nagShim(["--version"]).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
});

test.each(COMMANDS)("$name --help gives its options and exit status", ({ name, options }) => {
  const { status, stdout } = nagShim([name, "--help"]);
  expect(status).toBe(0);
  for (const text of [`Usage: nag-shim ${name}`, "Exit status:", ...Object.keys(options).map((flag) => `--${flag} `)]) {
    expect(stdout).toContain(text);
  }
});

test.each([
  [[], "a command is missing"],
  [["dif"], 'unknown command "dif"'],
  [["diff", "--case", "5"], "unknown option --case"],
  [["diff", "--json", "--html", "x"], "--json needs a value"],
  [["diff", "--seed", "1", "--seed=2"], "--seed is given twice"],
  [["diff", "extra"], 'unexpected argument "extra"'],
  [["link-flags", "--integer", "16"], "--integer must be 32 or 64"],
  [["record", "--", "true"], "--out is missing"],
  [["replay"], "TRACE is missing"],
  [["run", "--"], "PROGRAM is missing"],
])("%j is refused in one line", (args, cause) => {
  const { status, stdout, stderr } = nagShim(args);
  expect([status, stdout, stderr.split("\n")]).toEqual([2, "", [expect.stringContaining(cause), ""]]);
});

test.each([[["--"]], [[]]])("what follows a program's name is the program's, after %j", (separator) => {
  const run = COMMANDS.find(({ name }) => name === "run");
  const program = ["./program", "--help", "--integer", "-x", "--"];
  expect(parseInvocation(run, ["--integer", "64", ...separator, ...program])).toEqual({
    options: { integer: ["64"] },
    operands: program,
  });
});

describeLinux("lost output", () => {
  test("a closed pipe is no failure, but a full disk is", () => {
    const shell = (rest: string) =>
      spawnSync("sh", ["-c", `"$0" dist/node/cli.js --help ${rest}`, process.execPath], { encoding: "utf8" });
    expect(shell("| true").stderr).toBe("");
    expect(shell("> /dev/full")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("cannot write the output"),
    });
  });
});
