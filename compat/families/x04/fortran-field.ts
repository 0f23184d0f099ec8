/** Fortran's edit descriptors for real numbers: F, E, D, ES, EN and G, after an optional scale factor kP. */
import { decade, exponentText, type Field, fixedPoint, isNegative, leadingDigits, withPoint } from "./decimal.js";

interface Descriptor {
  readonly kind: string;
  readonly scale: number;
  readonly width: number;
  readonly places: number;
  readonly exponentDigits: number | undefined;
}

const DESCRIPTOR = /^(?:([+-]?\d\d?)P,?)?(?:[1-9]\d*)?(F|ES|EN|E|D|G)(\d\d?)\.(\d\d?)(?:E([1-9]))?$/;

/** Right-aligned, without its leading zero if need be; asterisks if it does not fit, or is missing. */
function fitted(value: number, number: string | undefined, width: number): string {
  const sign = isNegative(value) ? "-" : "";
  const text = `${sign}${number}`.length > width ? number?.replace(/^0(?=\.\d)/, "") : number;
  return text === undefined || sign.length + text.length > width ? "*".repeat(width) : (sign + text).padStart(width);
}

function mantissa({ kind, scale, places }: Descriptor, size: number): [text: string, exponent: number] {
  if (kind === "EN") {
    const exponent = 3 * Math.floor(decade(size) / 3);
    const text = fixedPoint(size, places, -exponent);
    return text.startsWith("1000") ? [fixedPoint(1, places), exponent + 3] : [text, exponent];
  }
  const before = kind === "ES" ? 1 : scale;
  const [digits, exponent] = leadingDigits(size, before > 0 ? places + 1 : places + before);
  const text = before > 0 ? withPoint(digits, before) : `0.${"0".repeat(-before)}${digits}`;
  return [text, size === 0 ? 0 : exponent + 1 - before];
}

/** By default an exponent of three digits takes the place of the letter. */
function exponential(descriptor: Descriptor, size: number): string | undefined {
  const [text, exponent] = mantissa(descriptor, size);
  const count = descriptor.exponentDigits;
  const [letter, power] = [descriptor.kind === "D" ? "D" : "E", exponentText(exponent, count ?? 2)];
  if (count === undefined) return text + (power.length > 3 ? "" : letter) + power;
  return power.length > count + 1 ? undefined : text + letter + power;
}

function print(descriptor: Descriptor, value: number): string {
  const { kind, scale, width, places, exponentDigits = 2 } = descriptor;
  const size = Math.abs(value);
  if (Number.isNaN(value)) return fitted(0, "NaN", width);
  if (size === Infinity) return fitted(value, width < (value < 0 ? 9 : 8) ? "Inf" : "Infinity", width);
  if (kind === "F") return fitted(value, fixedPoint(size, places, scale), width);
  // G is F, with blanks for the exponent, from 0.1 up to 10^places.
  const before = kind === "G" ? leadingDigits(size, places)[1] + 1 : -1;
  if (before < 0 || before > places) return fitted(value, exponential(descriptor, size), width);
  const text = fitted(value, fixedPoint(size, places - before), Math.max(0, width - exponentDigits - 2));
  return /\d/.test(text) ? text.padEnd(width) : "*".repeat(width);
}

/** For one descriptor, in either case, with or without brackets and blanks. */
export function fortranField(form: string): Field | undefined {
  const bare = form.replaceAll(" ", "").replace(/^\((.*)\)$/, "$1");
  const [, scale = "0", kind, width, places, exponentDigits] = bare.toUpperCase().match(DESCRIPTOR) ?? [];
  if (kind === undefined) return undefined;
  const descriptor = {
    kind,
    scale: Number(scale),
    width: Number(width),
    places: Number(places),
    exponentDigits: exponentDigits === undefined ? undefined : Number(exponentDigits),
  };
  const isScaled = kind === "E" || kind === "D" || kind === "G";
  if (isScaled && !(-descriptor.places < descriptor.scale && descriptor.scale < descriptor.places + 2))
    return undefined;
  if (kind === "G" && descriptor.places === 0) return undefined;
  return { width: descriptor.width, print: (value) => print(descriptor, value) };
}
