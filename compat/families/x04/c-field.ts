/** The conversions of C's printf for real numbers: f, e and g, with flags, a width and a precision. */
import { exponentText, type Field, fixedPoint, isNegative, leadingDigits, withPoint } from "./decimal.js";

const CONVERSION = /^([^%]*)%([-+ #0]*)([1-9]\d?)(?:\.(\d{0,2}))?l?([feg])([^%]*)$/i;

function exponential(size: number, places: number): string {
  const [digits, exponent] = leadingDigits(size, places + 1);
  return `${withPoint(digits, 1)}e${exponentText(exponent, 2)}`;
}

function general(size: number, count: number): string {
  const [, exponent] = leadingDigits(size, count);
  return exponent < -4 || exponent >= count ? exponential(size, count - 1) : fixedPoint(size, count - 1 - exponent);
}

function unsigned(size: number, kind: string, precision: number, keepsPoint: boolean): string {
  if (!Number.isFinite(size)) return size === Infinity ? "inf" : "nan";
  if (kind === "g") {
    const text = general(size, Math.max(1, precision));
    return keepsPoint ? text : text.replace(/\.?0*(?=e|$)/, "");
  }
  const text = kind === "f" ? fixedPoint(size, precision) : exponential(size, precision);
  return keepsPoint || precision > 0 ? text : text.replace(".", "");
}

/** For one conversion with a width, perhaps with text around it. A number that is too wide widens its field. */
export function cField(form: string): Field | undefined {
  const [, before, flags, digits, precision = "6", letter, after] = form.match(CONVERSION) ?? [];
  if (letter === undefined) return undefined;
  const [width, kind] = [Number(digits), letter.toLowerCase()];
  function converted(value: number): string {
    const sign = isNegative(value) ? "-" : flags.includes("+") ? "+" : flags.includes(" ") ? " " : "";
    const number = unsigned(Math.abs(value), kind, Number(precision), flags.includes("#"));
    const text = letter === kind ? number : number.toUpperCase();
    if (flags.includes("-")) return (sign + text).padEnd(width);
    if (flags.includes("0") && Number.isFinite(value)) return sign + text.padStart(width - sign.length, "0");
    return (sign + text).padStart(width);
  }
  return { width: before.length + width + after.length, print: (value) => before + converted(value) + after };
}
