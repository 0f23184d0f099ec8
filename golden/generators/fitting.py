"""Polynomial fits for the scalar functions, checked as they are made, and written densely as TypeScript."""

import functools
import json
import math
import re
import textwrap
from pathlib import Path

import mpmath
from kernel_tables import ROOT, fit, high_and_low
from mpmath import mp, mpf

PIECE_TERMS = 13
UNIT_ROUNDOFF = mpf(2) ** -53


def trimmed(coefficients, radius, error):
    """Drops the digits that move the polynomial by less than `error` within `radius` of 0."""
    return [round(c, math.ceil(-mpmath.log10(error / radius**k))) for k, c in enumerate(coefficients)]


def fits(function, coefficients, low, high, error):
    """Whether the polynomial is within `error` of the function, apart from the rounding of its coefficients."""
    for share in (1e-3, 0.15, 0.49, 0.85, 0.999):
        x = low + (high - low) * mpf(share)
        terms = [c * x**k for k, c in enumerate(coefficients)]
        if not abs(sum(terms) - function(x)) <= error + UNIT_ROUNDOFF * sum(map(abs, terms)):
            return False
    return True


def polynomial(function, low, high, error, terms=None):
    """The shortest polynomial within `error` of the function, constant term first; or one of so many terms."""
    low, high = mpf(low), mpf(high) * (1 + mpf(2) ** -12)  # so that no node is 0, where quotients are 0/0
    function = functools.cache(function)
    for count in [terms] if terms else range(2, 20):
        coefficients = trimmed(fit(function, low, high, count), max(-low, high), error / 32)
        if fits(function, coefficients, low, high, error):
            return coefficients
    raise ArithmeticError(f"no polynomial fits on [{low}, {high}]")


def piece(function, low, high, centres):
    """The centre c, f(c) in two parts, and P in f(c + d) = f(c) + d P(d)."""
    middle = (low + high) / 2
    centre = next((mpf(float(one)) for one in centres if abs(one - middle) <= 0.75 * (high - low)), middle)
    at_centre = function(centre)
    size = max(abs(function(low)), abs(function(high)), abs(at_centre))
    error = UNIT_ROUNDOFF / 4 * size / max(high - centre, centre - low)

    def slope(d):
        return (function(centre + d) - at_centre) / d

    high_part, low_part = high_and_low(at_centre)
    coefficients = polynomial(slope, low - centre, high - centre, error, PIECE_TERMS)
    return [float(centre), high_part, float(f"{low_part:.3g}"), *coefficients]


def shift_at(n, most_shift):
    """The piece that starts at n times the narrowest width is 2^shift times as wide as that."""
    return min(most_shift, max(0, n.bit_length() - 3))


def pieces(function, low, high, narrowest, widest=None, centres=()):
    """
    A table for src/special/piecewise.ts. The widths are powers of two: a quarter of the piece's binade, but at least
    `narrowest` and at most `widest`. Without `widest` they are all `narrowest`.
    A piece is expanded about its middle, or one of `centres` in or beside it: about a zero it keeps relative accuracy.
    """
    most_shift = round(math.log2((widest or narrowest) / narrowest))
    n = round(low / narrowest)
    shift = shift_at(n, most_shift)
    table = [1 / narrowest, most_shift, 4 * shift + (n >> shift)]
    while n * narrowest < high:
        start, n = n, n + (1 << shift_at(n, most_shift))
        try:
            table += piece(function, mpf(start * narrowest), mpf(n * narrowest), centres)
        except ArithmeticError as error:
            raise ArithmeticError(f"the piece from {start * narrowest} is too wide") from error
    return table


def piece_edges(path, name):
    """Where the pieces of a table that has been written begin and end."""
    scale, most_shift, first, *rows = json.loads(
        re.search(rf"const {name}:.*?= (\[.*?\])", (ROOT / path).read_text(), re.S)[1]
    )
    shift = min(most_shift, max(0, first // 4 - 1))
    edges = [(first - 4 * shift) << shift]
    for _ in range(len(rows) // (PIECE_TERMS + 3)):
        edges.append(edges[-1] + (1 << shift_at(edges[-1], most_shift)))
    return [n / scale for n in edges]


def literal(value):
    return min(repr(float(value)).removesuffix(".0").replace("e-0", "e-"), f"{value:.17g}", key=len)


def constant(name, comment, value):
    return f"/** {comment} */\nexport const {name} = {literal(float(value))};\n"


def two_parts(name, comment, value, grid=None):
    high, low = high_and_low(value, grid)
    return constant(name, comment, high) + f"export const {name}_LOW = {literal(low)};\n"


def table(name, comment, values):
    lines = textwrap.wrap(", ".join(map(literal, values)), 118, break_on_hyphens=False)
    return (
        f"/** {comment} */\nexport const {name}: readonly number[] = [\n"
        + "".join(f"  {line}\n" for line in lines)
        + "];\n"
    )


def write_tables(path, generator, declarations):
    header = (
        f"// Written by golden/generators/{Path(generator).name} with mpmath {mpmath.__version__} at {mp.dps} digits.\n"
    )
    (ROOT / path).write_text("\n".join([header, *declarations]))
