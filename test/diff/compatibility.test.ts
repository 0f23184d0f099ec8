/** Holds docs/compatibility.md, the list of open questions, their probes and the table together. */
import { readFileSync } from "node:fs";
import { afterEach, describe, expect, it } from "vitest";
import { FAMILIES } from "../../compat/description/index.js";
import * as compat from "../../compat/index.js";
import { type Outcome, performCall } from "../../native-ref/checking/calls/index.js";
import { QUESTIONS } from "../../native-ref/checking/compare/index.js";
import { CONDUCT_PROBES, conductCall, conductOf } from "../../native-ref/checking/diff/probes/conduct.js";
import { askingsFor } from "../../native-ref/checking/diff/probes/index.js";
import { codeProbes } from "../../native-ref/checking/diff/probes/tabled.js";
import { SHAPES } from "./support.js";

const PAGE = readFileSync(new URL("../../docs/compatibility.md", import.meta.url), "utf8");
const section = (title: string) => PAGE.split(/^## /m).find((text) => text.startsWith(title)) ?? "";
const row = (start: string) => PAGE.split("\n").find((line) => line.startsWith(`| ${start} |`)) ?? "";
const ASKINGS = SHAPES.flatMap(askingsFor);

describe("the compatibility page", () => {
  it.each(["inferred", "decided"])("has exactly the %s questions", (wanted) => {
    const entries = [...section(`What we ${wanted}`).matchAll(/^\| `([\w-]+)` \|/gm)].map(([, id]) => id);
    expect(entries).toEqual(Object.entries(QUESTIONS).flatMap(([id, { basis }]) => (basis === wanted ? id : [])));
  });

  it("has no entry that no probe asks about", () => {
    const asked = new Set([...ASKINGS, ...CONDUCT_PROBES].map(({ question }) => question));
    expect(asked).toEqual(new Set(Object.keys(QUESTIONS)));
  });

  it("names exactly the routines with a code that is not documented", () => {
    const open = SHAPES.filter(({ errors }) => errors.some(({ evidence }) => evidence !== "documented"));
    expect(row("`codes`").match(/\b[egx]0\d\w{3}\b/g)).toEqual(open.map(({ name }) => name));
  });

  it("accounts for each such code that has no probe of its own", () => {
    const unprobed = SHAPES.flatMap((shape) =>
      shape.errors
        .filter(
          ({ key, evidence }) => evidence !== "documented" && codeProbes(shape).every((probe) => probe.key !== key),
        )
        .map(({ status }) => `${shape.name} ${status}`),
    );
    expect(unprobed).toEqual(["g01lbc NE_MAT_NOT_POS_DEF", "e02gbf 3", "e01dac NE_DATA_ILL_CONDITIONED"]);
    expect(row("Codes that no input is sure to reach")).toMatch(/NE_MAT_NOT_POS_DEF.*number 3/);
    const singular = ASKINGS.filter(({ question }) => question === "singular-grid");
    expect(singular.map(({ call }) => performCall(compat, call).status)).toContain("NE_DATA_ILL_CONDITIONED");
  });

  it("lists the Toolbox signatures that are ours as beyond a call", () => {
    const ours = FAMILIES.filter(({ toolbox }) => toolbox && toolbox.evidence !== "documented").map(({ name }) => name);
    expect(
      row("Toolbox signatures")
        .split("are ours")[0]
        .match(/\be0\d\w\w\b/g),
    ).toEqual(ours);
    expect(section("What no call can settle")).toContain(row("Toolbox signatures"));
  });
});

describe("the probes", () => {
  afterEach(() => {
    for (const unit of [0, 6]) compat.setUnitWriter(unit, null);
  });

  it("are all calls that compat answers", () => {
    expect(ASKINGS.flatMap(({ call }) => performCall(compat, call).mishaps ?? [])).toEqual([]);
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
      outcome = performCall(compat, conductCall(probe, SHAPES.find(probe.suits) as never), { ifail, fail });
    } catch (thrown) {
      expect(thrown).toBeInstanceOf(compat.NagHardFailure);
    }
    expect(conductOf({ outcome, ...seen })).toBe(probe.ours);
  });
});
