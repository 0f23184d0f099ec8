"""Writes golden/spline/{curves,surfaces,interpolants}.json: exact rational results, rounded once to doubles.

Run: /usr/bin/python3 golden/generators/splines.py

B-splines are expanded into polynomials from their defining recurrence, and those are differentiated and integrated term
by term. Interpolants come from dense elimination on the collocation equations. The library does neither.
"""
import json
import math
import random
import sys
from fractions import Fraction as F
from pathlib import Path

SEED = 20261220
TINY = 5e-324
HUGE = sys.float_info.max
rng = random.Random(SEED)


def rounded(value):
    try:
        return float(value)
    except OverflowError:
        return "Infinity" if value > 0 else "-Infinity"


def exact(values):
    return [F(value) for value in values]


def polynomial(t, j, degree, i):
    """B-spline j on interval i, in powers of x - t[i]."""
    if degree == 0:
        return [F(j == i)]
    result = [F(0)] * (degree + 1)
    for first, root, sign in ((j, t[j], 1), (j + 1, t[j + degree + 1], -1)):
        width = t[first + degree] - t[first]
        if width > 0:
            for power, a in enumerate(polynomial(t, first, degree - 1, i)):
                result[power] += sign * a * (t[i] - root) / width
                result[power + 1] += sign * a / width
    return result


def pieces(t):
    return [i for i in range(3, len(t) - 4) if t[i] < t[i + 1]]


def interval(t, x, side):
    holding = [i for i in pieces(t) if t[i] <= x <= t[i + 1]]
    return holding[0] if side == "left" else holding[-1]


def basis(t, x, order=0, side="right", degree=3):
    """The derivatives of all B-splines at x."""
    i = interval(t, x, side)
    row = [F(0)] * (len(t) - 4)
    for j in range(i - degree, i + 1):
        terms = list(enumerate(polynomial(t, j, degree, i)))[order:]
        row[j] = sum(a * math.perm(power, order) * (x - t[i]) ** (power - order) for power, a in terms)
    return row


def basis_integrals(t, low, high):
    row = [F(0)] * (len(t) - 4)
    for i in pieces(t):
        a, b = max(low, t[i]) - t[i], min(high, t[i + 1]) - t[i]
        for j in range(i - 3, i + 1) if a < b else ():
            row[j] += sum(k * (b ** (p + 1) - a ** (p + 1)) / (p + 1) for p, k in enumerate(polynomial(t, j, 3, i)))
    return row


def dot(a, b):
    return sum(p * q for p, q in zip(a, b))


def uncancelled(t, c, order, signed):
    """The derivative's coefficients with no cancellation, except in the first difference of `signed` data."""
    for degree in range(3, 3 - order, -1):
        steps = [0] + [abs(b - a) if signed else a + b for a, b in zip(c, c[1:])]
        c = [degree * step / (t[j + degree] - t[j]) if t[j + degree] > t[j] else F(0) for j, step in enumerate(steps)]
        signed = False
    return [abs(value) for value in c]


def clamped(sites):
    return [sites[0]] * 3 + sites + [sites[-1]] * 3


def spaced(count, decades, start=0.0):
    sites = [start]
    while len(sites) < count:
        sites.append(sites[-1] + 10 ** rng.uniform(-decades, 0))
    return sites


def signed_values(count, size=1.0):
    return [size * rng.uniform(-1, 1) for _ in range(count)]


def inside(t):
    i = rng.choice(pieces(t))
    share = F(rng.choice([rng.random(), rng.random() ** 20, 1 - rng.random() ** 20]))
    return float(F(t[i]) + share * (F(t[i + 1]) - F(t[i])))


KNOTS = {
    "even knots": lambda: clamped([float(i) for i in range(6)]),
    "gaps over twelve decades": lambda: clamped(spaced(6, 12)),
    "multiple knots": lambda: clamped([0.0, 0.3, 0.3, 1.1, 1.1, 1.1, 1.7, 1.7, 1.7, 1.7, 2.9]),
    "interior knots at the ends": lambda: clamped([1.0, 1.0, 1.0, 2.5, 3.0, 3.0]),
    "simple end knots": lambda: spaced(11, 1, -2.0),
    "knots far from 0": lambda: clamped(spaced(5, 2, 1e9)),
    "knots 1e-200 apart": lambda: clamped([1e-200 * site for site in spaced(4, 1)]),
    "knots 1e150 apart": lambda: clamped([1e150 * site for site in spaced(4, 1)]),
    "subnormal knots": lambda: clamped([0.0, TINY, 4 * TINY, 11 * TINY]),
    "knots whose range overflows": lambda: clamped([-HUGE, -1e308, 1.5e308, HUGE]),
    "knots of every scale": lambda: clamped([-1e308, -1e-100, 0.0, TINY, 1.0, 1e308]),
}

COEFFICIENTS = {
    "mixed signs": signed_values,
    "one sign over thirty decades": lambda count: [10 ** rng.uniform(-15, 15) for _ in range(count)],
    "a large constant": lambda count: [1e12 + value for value in signed_values(count)],
    "tiny": lambda count: signed_values(count, 1e-300),
    "huge": lambda count: signed_values(count, HUGE),
}


def limits_in(knots):
    narrow = inside(knots)
    return [
        [knots[3], knots[-4]],
        sorted([inside(knots), inside(knots)]),
        [narrow, min(math.nextafter(narrow, math.inf), knots[-4])],
    ]


def curve(name, knots, coefficients):
    t, c = exact(knots), exact(coefficients)
    places = [(knots[3], "left"), (knots[-4], "right"), (rng.choice(knots[3:-3]), "left")]
    places += [(rng.choice(knots[3:-3]), "right")] + [(inside(knots), "right") for _ in range(6)]
    points = []
    for x, side in places:
        values = [dot(basis(t, F(x), k, side), c) for k in range(4)]
        scales = [dot(basis(t, F(x), 0, side, 3 - k), uncancelled(t, c, k, True)) for k in range(4)]
        points.append({"x": x, "side": side, "values": [*map(rounded, values)], "scales": [*map(rounded, scales)]})
    integrals = []
    for low, high in limits_in(knots):
        row = basis_integrals(t, F(low), F(high))
        value, scale = dot(row, c), dot(row, map(abs, c))
        integrals.append({"from": low, "to": high, "value": rounded(value), "scale": rounded(scale)})
    return {"name": name, "knots": knots, "coefficients": coefficients, "points": points, "integrals": integrals}


def surface(name, x_knots, y_knots, make_values):
    tx, ty = exact(x_knots), exact(y_knots)
    columns = len(ty) - 4
    coefficients = make_values((len(tx) - 4) * columns)
    rows = [exact(coefficients[k : k + columns]) for k in range(0, len(coefficients), columns)]

    def combine(along_x, matrix, along_y):
        return dot(along_x, [dot(row, along_y) for row in matrix])

    points = []
    for kx, ky in [(kx, ky) for kx in range(4) for ky in range(4)]:
        x, y = inside(x_knots), inside(y_knots)
        value = combine(basis(tx, F(x), kx), rows, basis(ty, F(y), ky))
        sizes = [*zip(*(uncancelled(tx, column, kx, True) for column in zip(*rows)))] if kx > 0 else rows
        sizes = [uncancelled(ty, row, ky, kx == 0) for row in sizes]
        scale = combine(basis(tx, F(x), degree=3 - kx), sizes, basis(ty, F(y), degree=3 - ky))
        points.append({"x": x, "y": y, "orders": [kx, ky], "value": rounded(value), "scale": rounded(scale)})
    integrals = []
    for x, y in zip(limits_in(x_knots), limits_in(y_knots)):
        along_x, along_y = basis_integrals(tx, *exact(x)), basis_integrals(ty, *exact(y))
        scale = combine(along_x, [[*map(abs, row)] for row in rows], along_y)
        integrals.append({"x": x, "y": y, "value": rounded(combine(along_x, rows, along_y)), "scale": rounded(scale)})
    parts = {"xKnots": x_knots, "yKnots": y_knots, "coefficients": coefficients}
    return {"name": name, **parts, "points": points, "integrals": integrals}


def interpolate(sites, values):
    t = exact(clamped([sites[0], *sites[2:-2], sites[-1]]))
    rows = [basis(t, F(x)) + [F(value)] for x, value in zip(sites, values)]
    for k in range(len(rows)):
        pivot = rows[k] = [a / rows[k][k] for a in rows[k]]
        rows = [row if row is pivot else [a - row[k] * b for a, b in zip(row, pivot)] for row in rows]
    return [row[-1] for row in rows]


def interpolants():
    layouts = [(f"{m} sites, gaps over {d} decades", spaced(m, d)) for m in (4, 5, 6, 7, 14) for d in (1, 6, 12) * 2]
    for name, sites in layouts:
        for kind, y in (("rough", signed_values(len(sites))), ("smooth", [100 + math.sin(x) for x in sites])):
            yield f"{name}, {kind}", sites, y
    for x_size, y_size in ((1e-200, 1e200), (1e200, 1e-200), (1e-300, 1e-300), (1e300, 1e306)):
        yield f"x of {x_size}, y of {y_size}", [x_size * x for x in spaced(7, 1)], signed_values(7, y_size)
    yield "subnormal sites", [k * TINY for k in (0, 1, 3, 4, 9, 10)], signed_values(6)
    yield "a range that overflows", [-HUGE, -1e308, 0.0, 1e307, 1.2e308, HUGE], signed_values(6)
    yield "a gap of 1e-200 beside 1", [0.0, 1e-200, 1.0, 2.0, 3.0], [1.0, 1.0, 2.0, 5.0, 3.0]
    yield "adjacent doubles", [0.0, 1.0, math.nextafter(1, 2), 2.0, 3.0], [0.0, 1.0, 1.0, 4.0, 9.0]


def grid_interpolant(mx, my):
    x, y, z = spaced(mx, 1), spaced(my, 1), signed_values(mx * my)
    rows = [interpolate(y, z[k : k + my]) for k in range(0, len(z), my)]
    columns = [interpolate(x, column) for column in zip(*rows)]
    return {"x": x, "y": y, "z": z, "coefficients": [rounded(c) for row in zip(*columns) for c in row]}


def write(name, **content):
    origin = {"generator": "golden/generators/splines.py", "precision": "exact rationals (fractions)", "seed": SEED}
    path = Path(__file__).parent.parent / "spline" / f"{name}.json"
    path.write_text(json.dumps({**origin, **content}, separators=(",", ":")).replace('{"name"', '\n{"name"') + "\n")


def main():
    curves = []
    for layout, make_knots in KNOTS.items():
        for kind, make_values in COEFFICIENTS.items():
            knots = make_knots()
            curves.append(curve(f"{layout}; {kind}", knots, make_values(len(knots) - 4)))
    write("curves", cases=curves)

    surfaces = []
    for layout, make_knots in KNOTS.items():
        for kind in COEFFICIENTS:
            other = rng.choice(list(KNOTS))
            surfaces.append(surface(f"{layout} by {other}; {kind}", make_knots(), KNOTS[other](), COEFFICIENTS[kind]))
    write("surfaces", cases=surfaces)

    fitted = [{"name": n, "x": x, "y": y, "coefficients": [*map(rounded, interpolate(x, y))]} for n, x, y in interpolants()]
    write("interpolants", cases=fitted, grids=[grid_interpolant(4, 4), grid_interpolant(5, 8), grid_interpolant(9, 4)])


if __name__ == "__main__":
    main()
