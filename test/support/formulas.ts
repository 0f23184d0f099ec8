/** Turns the formulas of golden/solvers into functions. */
const terms = (first, last, term) => Array.from({ length: last - first + 1 }, (_, k) => term(first + k));

const NAMES = {
  ...Object.fromEntries(Object.getOwnPropertyNames(Math).map((name) => [name, Math[name]])),
  total: (first, last, term) => terms(first, last, term).reduce((sum, value) => sum + value),
  product: (first, last, term) => terms(first, last, term).reduce((all, value) => all * value),
  chebyshev(k, u) {
    let [before, value] = [1, u];
    for (let degree = 1; degree < k; degree++) [before, value] = [value, 2 * u * value - before];
    return value;
  },
};

/** A list of formulas gives a function that returns a list. */
export function formula(parameters: string, text: string | string[]) {
  const result = Array.isArray(text) ? `[${text.join(", ")}]` : text;
  return new Function(...Object.keys(NAMES), `return (${parameters}) => ${result}`)(...Object.values(NAMES));
}
