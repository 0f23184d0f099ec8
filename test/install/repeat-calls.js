// Runs in every runtime: makes the calls of golden-calls.ts, and gives the bits of each call's results, of what its
// callbacks were asked and of what it printed.
import * as compat from "nag-shim/compat";

const ROUTINES = new Map(Object.entries(compat));

const bytes = (base64) => Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0)).buffer;

/** Gives the recorded answers in order, and after them NaN, with cells left alone. What it is asked goes into `asked`. */
function answering({ sets, answers: encoded }, asked) {
  const answers = decode(encoded).values();
  const next = () => answers.next().value ?? Number.NaN;
  return (...args) => {
    asked.push(...args.filter((_, i) => !sets.includes(i)).flatMap(numbersIn));
    const result = next();
    for (const arg of sets.map((i) => args[i])) {
      if (ArrayBuffer.isView(arg)) arg.set(arg.map(next));
      else arg.value = answers.next().value ?? arg.value;
    }
    return result;
  };
}

function decode(value, asked) {
  if ("answers" in value) return answering(value, asked);
  if ("dummy" in value) return ROUTINES.get(value.dummy);
  if ("number" in value) return new Float64Array(bytes(value.number))[0];
  if ("Float64Array" in value) return new Float64Array(bytes(value.Float64Array));
  if ("Int32Array" in value) return new Int32Array(bytes(value.Int32Array));
  return "plain" in value
    ? value.plain
    : Object.fromEntries(value.members.map(([name, member]) => [name, decode(member)]));
}

function numbersIn(value) {
  if (typeof value === "number") return [value];
  if (ArrayBuffer.isView(value)) return Array.from(value);
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(numbersIn) : [];
}

/** FNV-1a over 32-bit words, rotated so that high bits count. A NaN's payload is up to the engine, so all count as one. */
function digest(numbers) {
  const words = new Uint32Array(Float64Array.from(numbers).buffer);
  for (const [i, number] of numbers.entries()) if (Number.isNaN(number)) words.fill(0xffffffff, 2 * i, 2 * i + 2);
  return words.reduce((hash, word) => Math.imul(((hash << 5) | (hash >>> 27)) ^ word, 16777619), 0x811c9dc5);
}

export function repeatCalls(calls) {
  let seen = [];
  compat.setUnitWriter(6, (text) => seen.push(...Array.from(text, (letter) => letter.charCodeAt(0))));
  return calls.map(({ routine, args, hasStatus }, i) => {
    seen = [];
    const decoded = args.map((arg) => decode(arg, seen));
    const returned = ROUTINES.get(routine)(...decoded);
    const code = hasStatus ? (decoded.at(-1).value ?? decoded.at(-1).code) : 0;
    return `${i} ${routine} code ${code} bits ${digest([...seen, ...[returned, ...decoded].flatMap(numbersIn)])}`;
  });
}
