/** Reads an array's dimensions, and gives its count of elements as one of the descriptions' expressions. */
import type { Expression } from "../../../compat/description/index.js";
import { refusal, type TokenReader } from "./tokens.js";

/** Far beyond any real extent. They keep the recursion here, and in the evaluation, shallow. */
const LIMITS = { depth: 20, characters: 2000, power: 8 };
const OPERAND_COUNTS: Readonly<Record<string, readonly [least: number, most: number]>> = {
  max: [2, Infinity],
  min: [2, Infinity],
  mod: [2, 2],
  abs: [1, 1],
};

function limited(reader: TokenReader, expression: Expression, depth = 0): Expression {
  if (depth <= LIMITS.depth && expression.length <= LIMITS.characters) return expression;
  throw refusal(reader.line, "the extent is too long or too deeply nested");
}

function readPrimary(reader: TokenReader, depth: number): Expression {
  limited(reader, "", depth);
  if (/^\d/.test(reader.peek())) return reader.take();
  const line = reader.line;
  const name = reader.peek() === "(" ? "" : reader.name();
  if (!reader.accept("(")) return name;
  const operands = reader.list(() => readSum(reader, depth + 1));
  reader.demand(")");
  if (name !== "" && !Object.hasOwn(OPERAND_COUNTS, name)) {
    throw refusal(
      line,
      `an extent may call max, min, mod and abs, but not ${name}; write * for the array's own length`,
    );
  }
  const [least, most] = OPERAND_COUNTS[name] ?? [1, 1];
  if (operands.length >= least && operands.length <= most) return `${name}(${operands.join(", ")})`;
  throw refusal(
    line,
    `${name || "a bracket"} cannot take ${operands.length} operand${operands.length === 1 ? "" : "s"}`,
  );
}

function readPower(reader: TokenReader, depth: number): Expression {
  const base = readPrimary(reader, depth);
  if (!reader.accept("**")) return base;
  const power = Number(reader.peek());
  if (!(power >= 1 && power <= LIMITS.power)) throw reader.unexpected(`an exponent from 1 to ${LIMITS.power}`);
  reader.take();
  return `(${new Array(power).fill(base).join(" * ")})`;
}

/** Fortran's integer division rounds towards zero. */
function readProduct(reader: TokenReader, depth: number): Expression {
  let product = readPower(reader, depth);
  while (reader.peek() === "*" || reader.peek() === "/") {
    const [operator, factor] = [reader.take(), readPower(reader, depth)];
    const quotient = `((${product} - mod(${product}, ${factor})) / ${factor})`;
    product = limited(reader, operator === "*" ? `${product} * ${factor}` : quotient);
  }
  return product;
}

function readSum(reader: TokenReader, depth: number): Expression {
  let sum = reader.peek() === "-" ? "0" : readProduct(reader, depth);
  while (reader.peek() === "+" || reader.peek() === "-") {
    sum = limited(reader, `${sum} ${reader.take()} ${readProduct(reader, depth)}`);
  }
  return sum;
}

function readDimension(reader: TokenReader): Expression {
  const bound = (): Expression => {
    if (![":", ",", ")"].includes(reader.peek())) return reader.accept("*") ? "*" : readSum(reader, 0);
    throw refusal(reader.line, "a dimension needs its bounds: an array of assumed shape cannot be passed");
  };
  const first = bound();
  if (first === "*") return first;
  if (!reader.accept(":")) return `max(0, ${first})`;
  const upper = bound();
  return upper === "*" ? upper : `max(0, ${upper} - (${first}) + 1)`;
}

/** Reads `(lda, n)`. The result is "*" for an array of assumed size. */
export function readExtent(reader: TokenReader): Expression {
  const line = reader.line;
  reader.demand("(");
  const dimensions = reader.list(() => readDimension(reader));
  reader.demand(")");
  if (dimensions.slice(0, -1).includes("*")) throw refusal(line, "only the last dimension may be *");
  return dimensions.at(-1) === "*" ? "*" : limited(reader, dimensions.join(" * "));
}
