"""Writes golden/linear/refined.json, golden/fourier/spectra.json and golden/utilities/lines.json.

Run: python3 golden/generators/linear.py. Systems and lines are solved in exact rational arithmetic at the given doubles.
Transforms are direct sums in 40 digits.
"""

import json
import random
from fractions import Fraction
from pathlib import Path

import numpy
from mpmath import expjpi, fsum, mp, mpc, mpf, sqrt

SEED = 20261220
mp.dps = 40
rng = random.Random(SEED)


def write(name, cases):
    lines = ",\n".join(json.dumps(case, separators=(",", ":")) for case in cases)
    head = json.dumps({"generator": "golden/generators/linear.py", "seed": SEED})[:-1]
    (Path(__file__).parent.parent / name).write_text(f'{head}, "cases": [\n{lines}\n]}}\n')


def solve_exactly(a, b):
    rows = [[Fraction(value) for value in (*row, side)] for row, side in zip(a, b)]
    for k in range(len(rows)):
        best = next(i for i in range(k, len(rows)) if rows[i][k])
        rows[k], rows[best] = rows[best], rows[k]
        rows[k] = [value / rows[k][k] for value in rows[k]]
        rows = [row if i == k else [p - row[k] * q for p, q in zip(row, rows[k])] for i, row in enumerate(rows)]
    return [float(row[-1]) for row in rows]


def gaussian(rows, columns):
    return numpy.array([[rng.gauss(0, 1) for _ in range(columns)] for _ in range(rows)])


def system(name, a, is_definite):
    """One right-hand side excites the least singular value, and the other has a solution of moderate size."""
    a = numpy.tril(a) + numpy.tril(a, -1).T if is_definite else a
    sides = [gaussian(1, len(a))[0].tolist(), (a @ numpy.ones(len(a))).tolist()]
    solutions = [solve_exactly(a.tolist(), side) for side in sides]
    return {"name": name, "definite": is_definite, "a": a.tolist(), "sides": sides, "solutions": solutions}


def systems():
    for n in (4, 8, 10):
        yield system(f"Hilbert, order {n}", numpy.array([[1 / (i + j + 1) for j in range(n)] for i in range(n)]), True)
    for n, digits in ((2, 13), (5, 3), (9, 8), (12, 13), (20, 13)):
        left, right = (numpy.linalg.qr(gaussian(n, n))[0] for _ in range(2))
        values = numpy.diag(numpy.logspace(0, -digits, n))
        yield system(f"order {n}, condition 1e{digits}", left @ values @ right, False)
        yield system(f"definite, order {n}, condition 1e{digits}", left @ values @ left.T, True)


def sample(j):
    """Exact in doubles, so that the tests can make the same numbers."""
    return ((j * j * 31 + j * 7919 + 17) % 2039 - 1019) / 1024


def spectrum(n):
    z = [mpc(sample(2 * j), sample(2 * j + 1)) for j in range(n)]
    roots = [expjpi(mpf(-2 * j) / n) for j in range(n)]
    at = list(range(n)) if n <= 70 else sorted({0, 1, n // 2, n - 1, *rng.sample(range(n), 4)})
    terms = [fsum(z[j] * roots[j * k % n] for j in range(n)) / sqrt(n) for k in at]
    return {"n": n, "at": at, "terms": [[float(term.real), float(term.imag)] for term in terms]}


def line(name, x, y, weights=None, through_origin=False):
    def real(value):
        return mpf(value.numerator) / value.denominator

    points = [tuple(map(Fraction, point)) for point in zip(weights or [1] * len(x), x, y)]
    count = sum(w for w, _, _ in points)
    mx, my = (Fraction(0) if through_origin else sum(p[0] * p[k] for p in points) / count for k in (1, 2))
    sxx = sum(w * (u - mx) ** 2 for w, u, _ in points)
    syy = sum(w * (v - my) ** 2 for w, _, v in points)
    b = sum(w * (u - mx) * (v - my) for w, u, v in points) / sxx
    a = my - b * mx
    rss = sum(w * (v - a - b * u) ** 2 for w, u, v in points)
    df = count - (1 if through_origin else 2)
    a_error = 0 if through_origin else sqrt(real(rss / df * (1 / count + mx**2 / sxx)))
    figures = [a, b, a_error, sqrt(real(rss / df / sxx)), 1 - rss / syy, rss, df]
    return {"name": name, "x": x, "y": y, "weights": weights, "throughOrigin": through_origin,
            "figures": [float(figure) for figure in figures]}


def lines():
    x = [rng.uniform(0, 10) for _ in range(9)]
    y = [3 - 2 * u + rng.gauss(0, 1) for u in x]
    weights = [0.0] + [rng.uniform(0.5, 3) for _ in x[1:]]
    yield line("plain", x, y)
    yield line("weighted", x, y, weights)
    yield line("weighted, through the origin", x, y, weights, True)
    yield line("far from the origin", [u + 1.7e12 for u in x], y)
    yield line("x whose squares overflow", [u * 1e200 for u in x], y)
    yield line("x whose squares underflow", [u * 1e-200 for u in x], y)


write("linear/refined.json", systems())
write("fourier/spectra.json", map(spectrum, (*range(1, 19), 30, 49, 61, 64, 67, 134, 257, 3721, 4096, 30030, 59049, 65521, 65537)))
write("utilities/lines.json", lines())
