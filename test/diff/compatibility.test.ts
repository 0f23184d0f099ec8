/** Holds docs/compatibility.md, the list of open questions, their probes and the table together. */
import { readFileSync } from "node:fs";
import { afterEach, describe, expect, it } from "vitest";
import * as compat from "../../compat/index.js";
import { type Outcome, performCall } from "../../native-ref/checking/calls/index.js";
import { QUESTIONS } from "../../native-ref/checking/compare/index.js";
import { whyNotCompared } from "../../native-ref/checking/diff/cases.js";
import { CONDUCT_PROBES, conductCall, conductOf } from "../../native-ref/checking/diff/conduct.js";
import { codeProbes } from "../../native-ref/checking/diff/described-probes.js";
import { probesFor } from "../../native-ref/checking/diff/probes.js";
import { filesEnding } from "../../scripts/files.js";
import { NUMERICAL, SHAPES } from "./support.js";

const PAGE = readFileSync(new URL("../../docs/compatibility.md", import.meta.url), "utf8");
const row = (start: string) => PAGE.split("\n").find((line) => line.startsWith(`| ${start} |`)) ?? "";
const PROBES = SHAPES.filter((shape) => whyNotCompared(shape) === undefined).flatMap(probesFor);

describe("the compatibility page", () => {
  it("names each question, and one page describes it under its mark", () => {
    const described = filesEnding("docs", ".md").flatMap((page) =>
      [...readFileSync(page, "utf8").matchAll(/\(`([\w-]+)` ([†‡])\)/g)].map(([, id, mark]) => `${id} ${mark}`),
    );
    const marked = Object.entries(QUESTIONS).map(([id, { basis }]) => `${id} ${basis === "inferred" ? "†" : "‡"}`);
    expect(described.sort()).toEqual(marked.sort());
    expect(Object.keys(QUESTIONS).filter((id) => !PAGE.includes(`\`${id}\``))).toEqual([]);
  });

  it("has no entry that no probe asks about", () => {
    const asked = new Set([...PROBES, ...CONDUCT_PROBES].map(({ question }) => question));
    expect(asked).toEqual(new Set(Object.keys(QUESTIONS)));
  });

  it("accounts for each inferred code of the reference library's families that has no probe", () => {
    const unprobed = NUMERICAL.flatMap((shape) =>
      shape.errors
        .filter(
          ({ key, evidence }) => evidence !== "documented" && codeProbes(shape).every((probe) => probe.key !== key),
        )
        .map(({ status }) => `${shape.name} ${status}`),
    );
    expect(unprobed).toEqual(["e01dac NE_DATA_ILL_CONDITIONED", "e02gbf 3", "g01lbc NE_MAT_NOT_POS_DEF"]);
    expect(row("Codes that no input is sure to reach")).toMatch(/NE_MAT_NOT_POS_DEF.*number 3/);
    const singular = PROBES.filter(({ question }) => question === "singular-grid");
    expect(singular.map(({ call }) => performCall(compat, call).status)).toContain("NE_DATA_ILL_CONDITIONED");
  });
});

describe("the probes", () => {
  afterEach(() => {
    for (const unit of [0, 6]) compat.setUnitWriter(unit, null);
  });

  it("are all calls that compat answers", () => {
    expect(PROBES.flatMap(({ call }) => performCall(compat, call).mishaps ?? [])).toEqual([]);
  });

  it.each(CONDUCT_PROBES)("say truly what compat does for $asks", (probe) => {
    const seen = { handled: 0, stdout: "", stderr: "" };
    compat.setUnitWriter(6, (text) => Object.assign(seen, { stdout: text }));
    compat.setUnitWriter(0, (text) => Object.assign(seen, { stderr: text }));
    const { ifail, fail: style } = probe.manner;
    const handler = style === "handler" ? () => seen.handled++ : null;
    const fail = style === "default" ? null : compat.nagError({ print: style === "print", handler });
    let outcome: Outcome = { values: {}, mishaps: [{ kind: "stop", text: "" }] };
    try {
      outcome = performCall(
        compat,
        conductCall(probe, SHAPES.find((shape) => whyNotCompared(shape) === undefined && probe.suits(shape)) as never),
        { ifail, fail },
      );
    } catch (thrown) {
      expect(thrown).toBeInstanceOf(compat.NagHardFailure);
    }
    expect(conductOf({ outcome, ...seen }, probe.question === "settings")).toBe(probe.ours);
  });
});
