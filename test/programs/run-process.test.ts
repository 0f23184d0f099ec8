import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readdirSync, readFileSync, readlinkSync, writeFileSync } from "node:fs";
import { constants } from "node:os";
import { beforeAll, expect, it } from "vitest";
import { runProgram } from "../../native-ref/programs/index.js";
import { CLI, execute, nagShim } from "../support/command.js";
import { describeNative } from "../support/native.js";
import { scratch, scratchFile } from "../support/scratch.js";
import { linked, run, start } from "./support.js";

describeNative("run, for a program as a process", () => {
  let program: string;
  beforeAll(() => {
    program = linked("process.c", 32, "-fopenmp");
  });

  it("passes on arguments, the three streams and the exit status", () => {
    const result = nagShim(["run", "--", program, "a b", "$HOME;", "--help", ""], { input: "0.5 1" });
    expect(result).toMatchObject({ status: 42, stdout: "1.5\n3\n", stderr: "[a b][$HOME;][--help][]" });
  });

  it("leaves floating-point flags, errno and blocking output as they were", () => {
    expect(run(program, "traces").stdout).toBe("flags 0, errno kept 1, blocking 1\n");
  });

  it.each(["threads", "forks"])("gives each of several %s its own answers (the spline 3x)", (scenario) => {
    expect(run(program, scenario)).toMatchObject({ status: 0, stdout: "0 wrong\n" });
  });

  it("survives a program that closes all descriptors, clears its environment and changes directory", () => {
    expect(run(program, "closes").stdout).toBe("0 wrong, 0 stray bytes\n");
  });

  it("serves programs of both widths that a shell script starts", () => {
    const script = scratchFile("job.sh");
    writeFileSync(script, '#!/bin/sh\necho 0.25 | "$1" 2>&-\necho 0.5 | "$2" 2>&-\nexit 5\n', { mode: 0o755 });
    expect(run(script, program, linked("process.c", 64))).toMatchObject({ status: 5, stdout: "0.75\n1.5\n" });
  });

  it("tells how to start a linked program that was started alone", () => {
    const { status, stderr } = execute(program, ["forks"]);
    expect([status, stderr]).toEqual([2, expect.stringContaining(`Start it with: nag-shim run -- ${program}\n`)]);
  });

  it.each([
    ["missing", "cannot start missing: no such program on the PATH (write ./missing for one in this directory)"],
    ["/", "cannot start /: it is not an executable file"],
  ])("refuses to start %s", (name, message) => {
    expect(run(name)).toMatchObject({ status: 2, stderr: `nag-shim: ${message}\n` });
  });

  it.each(["SIGTERM", "SIGINT", "SIGUSR1"] as const)("passes %s on to the program's handler", async (signal) => {
    const { child, ended, pid } = await start(["run", program, "catches"]);
    child.kill(signal);
    expect(await ended).toMatchObject({ status: 40, stdout: `${pid}\ncaught ${constants.signals[signal]}\n` });
  });

  it("lets Ctrl-C on a terminal reach the program only once", async () => {
    const env = { ...process.env, SHELL: "/bin/sh", NODE: process.execPath, CLI, PROGRAM: program };
    const line = 'NAG_SHIM_PID=$$ exec "$NODE" "$CLI" run "$PROGRAM" counts';
    const terminal = spawn("script", ["-qec", line, "/dev/null"], { env });
    let shown = "";
    terminal.stdout.once("data", () => terminal.stdin.write("\x03"));
    terminal.stdout.on("data", (chunk) => {
      shown += chunk;
    });
    expect([(await once(terminal, "close"))[0], shown]).toEqual([0, expect.stringContaining("1 interrupts")]);
  });

  it("lets a signal to the whole process group reach the program only once", async () => {
    const line = 'NAG_SHIM_PID=$$ exec "$0" "$1" run "$2" counts';
    const child = spawn("sh", ["-c", line, process.execPath, CLI, program], { detached: true });
    let shown = "";
    child.stdout.once("data", () => process.kill(-child.pid, "SIGINT"));
    child.stdout.on("data", (chunk) => {
      shown += chunk;
    });
    expect([(await once(child, "close"))[0], shown]).toEqual([0, "ready\n1 interrupts\n"]);
  });

  it.each([
    ["nohup", 'nohup "$@"', 0],
    ["a script under nohup", `nohup sh -c '_=sh "$@"; exit $?' sh "$@"`, 0],
    ["nohup, inside", '"$1" "$2" run -- nohup "$5" "$6" "$7"', 0],
    ["nothing", '"$@"', 129],
  ])("lets SIGHUP end the program or not, behind %s", (_, line, status) => {
    const command = [process.execPath, CLI, "run", "--", "sh", "-c", "kill -HUP $$"];
    expect(execute("bash", ["-c", `${line}; exit $?`, "bash", ...command]).status).toBe(status);
  });

  it("reports a real-time signal", () => {
    const stderr = "nag-shim: sh was ended by signal 40\n";
    expect(run("sh", "-c", "kill -40 $$")).toMatchObject({ status: 168, stderr });
  });

  it.each([
    ["makes no call", "echo $$; exec sleep 100"],
    ["ignores SIGTERM", "trap '' TERM; echo $$; exec sleep 100"],
  ])("when it is killed, ends a program that %s", { timeout: 50_000 }, async (_, line) => {
    const { child, ended } = await start(["run", "--", "sh", "-c", line], { ...process.env, TMPDIR: scratch });
    child.kill("SIGKILL");
    expect((await ended).stderr).toBe("nag-shim: ending sh, because nag-shim was killed\n");
  });

  it("ends by the signal that ended the program, and leaves no file behind", async () => {
    const TMPDIR = scratchFile("tmp");
    mkdirSync(TMPDIR);
    const { ended, pid } = await start(["run", program, "spins"], { ...process.env, TMPDIR });
    process.kill(pid, "SIGKILL");
    expect(await ended).toMatchObject({ signal: "SIGKILL", stderr: `nag-shim: ${program} was ended by SIGKILL\n` });
    expect(readdirSync(TMPDIR)).toEqual([]);
  });

  it("reports a crash with the status that a shell gives", () => {
    expect(run(program, "crashes")).toMatchObject({ status: 139, stderr: expect.stringContaining("by SIGSEGV") });
  });

  it("has only Unix sockets, and when it is killed a script's program ends at its next call", async () => {
    const command = ["run", "--", "sh", "-c", '"$0" spins; exit', program];
    const { child, ended, pid } = await start(command, { ...process.env, TMPDIR: scratch });
    const descriptors = [child.pid, pid].flatMap((id) =>
      readdirSync(`/proc/${id}/fd`).map((n) => `/proc/${id}/fd/${n}`),
    );
    const sockets = descriptors.flatMap((path) => /^socket:\[(\d+)/.exec(readlinkSync(path))?.[1] ?? []);
    const unix = readFileSync("/proc/net/unix", "latin1").split(/\s+/);
    child.kill("SIGKILL");
    expect(sockets.length).toBeGreaterThan(2);
    expect(unix).toEqual(expect.arrayContaining(sockets));
    expect((await ended).stderr).toMatch(/has lost `nag-shim run`/);
  });

  it("works with a temporary directory whose path no socket can hold", () => {
    const TMPDIR = scratchFile("long ".repeat(30));
    mkdirSync(TMPDIR);
    expect(nagShim(["run", program], { input: "1", env: { ...process.env, TMPDIR } }).stdout).toBe("3\n");
  });

  it("runs from the API", async () => {
    const exit = await runProgram([program], { stdio: ["ignore", "ignore", "ignore"] });
    expect(exit).toEqual({ status: 42, signal: null, warnings: [] });
  });
});
