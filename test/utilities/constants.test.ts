/** Constants, clocks and other small routines. */
import { afterEach, expect, test, vi } from "vitest";
import * as nag from "../../compat/index.js";
import * as toolbox from "../../compat/toolbox/index.js";
import { expectUlps } from "../support/compare.js";

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test("the dummy argument is ignored, the Toolbox drops it, and C has constants", () => {
  expect([nag.x01aaf(NaN), nag.nagf_math_pi(7), toolbox.x01aa()[0], nag.nag_pi, nag.X01AAC]).toEqual(
    new Array(5).fill(Math.PI),
  );
  expect([nag.x02aaf(0), toolbox.x02aj()[0], nag.x02ajc]).toEqual(new Array(3).fill(2 ** -53));
  expect([nag.x01abf(0), nag.x02ahf(0)]).toEqual([Number("0.57721566490153286061"), Number(1n << 150n)]);
});

test("the model of the arithmetic gives its limits", () => {
  const [base, digits] = [nag.x02bhf(), nag.x02bjf()];
  expect([base ** -digits, base ** (nag.x02bkf() - 1)]).toEqual([nag.x02ajf(), nag.x02akf()]);
  expect((1 - base ** -digits) * base * base ** (nag.x02blf() - 1)).toBe(Number.MAX_VALUE);
});

test("a02abf neither overflows nor underflows on the way", () => {
  expectUlps(nag.a02abf(-1.7, 2.6), 3.1064449134018135, 1);
  for (const scale of [0, 2 ** -1074, 2 ** -600, 2 ** 1021]) expect(nag.a02abf(3 * scale, -4 * scale)).toBe(5 * scale);
  expect([nag.a02abf(-Infinity, 1), nag.a02abf(1, NaN), toolbox.a02ab(3, 4)[0]]).toEqual([Infinity, NaN, 5]);
});

test("x05aaf gives local time, with months from 1", () => {
  vi.useFakeTimers({ now: new Date(2031, 0, 31, 23, 59, 58, 7) });
  const itime = new Int32Array(8).fill(-7);
  nag.x05aaf(itime);
  expect([...itime]).toEqual([2031, 1, 31, 23, 59, 58, 7, -7]);
});

test("x05baf gives the host's processor time in seconds, or 0 if it has none", () => {
  const seconds = ({ user, system } = process.cpuUsage()) => (user + system) / 1e6;
  const readings = [seconds(), nag.x05baf(), seconds()];
  expect(readings).toEqual(readings.toSorted((a, b) => a - b));
  vi.stubGlobal("process", undefined);
  const without = nag.x05baf();
  vi.unstubAllGlobals();
  expect(without).toBe(0);
});

test("the team has one thread, whatever x06aaf set", () => {
  nag.x06aaf(2, nag.ref(0));
  expect([nag.x06abf(), nag.x06abc()]).toEqual([1, 1]);
  nag.x06aaf(1, nag.ref(0));
});
