/**
 * The `point` array of e02za and e02da: a linked list for each panel, of point numbers counted from 1 and ended by 0.
 * Element r - 1 holds the point after r, and element m + p the first point of panel p, counted from 0.
 */
import { newIntegers } from "../../../src/base/memory.js";
import { type Fault, fault } from "../../runtime/fault.js";
import type { IntegerArray, IntegerInput } from "../../runtime/types.js";

/** Each list is in the order of the data. @param panels the panel of each point */
export function linkPanels(panels: Int32Array, panelCount: number, point: IntegerArray): void {
  const m = panels.length;
  point.fill(0, m, m + panelCount);
  for (let r = m; r > 0; r--) {
    const head = m + panels[r - 1];
    point[r - 1] = point[head];
    point[head] = r;
  }
}

/** Whether `point` is as `linkPanels` leaves it. Unlike a walk along the lists, this reads memory in order. */
function isInDataOrder(panels: Int32Array, panelCount: number, point: IntegerInput): boolean {
  const heads = newIntegers(panelCount);
  for (let r = panels.length; r > 0; r--) {
    if (point[r - 1] !== heads[panels[r - 1]]) return false;
    heads[panels[r - 1]] = r;
  }
  return heads.every((head, panel) => point[panels.length + panel] === head);
}

/**
 * Checks that each list holds exactly its panel's points, in any order. A list that meets a point twice never ends, so
 * m steps that all stay in their own panel, and end, have met every point once.
 */
export function panelListFault(
  panels: Int32Array,
  panelCount: number,
  point: IntegerInput,
): Fault<"panelOrder"> | undefined {
  if (isInDataOrder(panels, panelCount, point)) return undefined;
  const m = panels.length;
  let listed = 0;
  for (let panel = 0; panel < panelCount; panel++) {
    for (let link = m + panel; point[link] !== 0; link = point[link] - 1) {
      const r = point[link];
      if (!(Number.isInteger(r) && r >= 1 && r <= m)) {
        return fault("panelOrder", `point[${link}] is ${r}, but it must be 0 or a point number from 1 to m = ${m}.`);
      }
      if (panels[r - 1] !== panel) {
        const own = panels[r - 1] + 1;
        return fault(
          "panelOrder",
          `point[${link}] lists point ${r} in panel ${panel + 1}, but it lies in panel ${own}.`,
        );
      }
      if (++listed > m) return fault("panelOrder", `In point, the list of panel ${panel + 1} runs in a circle.`);
    }
  }
  return listed === m ? undefined : fault("panelOrder", `point lists ${listed} points, but it must list all m = ${m}.`);
}
