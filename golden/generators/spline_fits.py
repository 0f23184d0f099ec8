"""Writes golden/spline-fit/{curves,surfaces}.json: least squares fits in high precision, rounded once to doubles.

Run: /usr/bin/python3 golden/generators/spline_fits.py (about a minute)

The matrix is dense, and is reduced one point at a time in the order of the data. A diagonal whose square, over the mean
squared weight, is below eps is zeroed, and the rest of its row is rotated straight into the later rows. The shortest
solution of the remaining rows comes from their normal equations, and the sum of squares from the residuals themselves.
"""
import json
import random
import sys
from pathlib import Path

import mpmath
import numpy
from mpmath import mpf

SEED = 20261220
mpmath.mp.dps = 1600
# Far below any true diagonal here, and far above the rounding errors of this precision.
ZERO = mpf(10) ** -800
rng = random.Random(SEED)


def whole_knots(interior, sites):
    return [mpf(t) for t in [min(sites)] * 4 + interior + [max(sites)] * 4]


def basis(t, x):
    """All cubic B-splines at x, from the right except at the upper end."""
    x = mpf(x)
    interval = max(i for i in range(3, len(t) - 4) if t[i] <= x)
    b = [mpf(i == interval) for i in range(len(t) - 1)]
    for k in (1, 2, 3):
        rising = [v and v * (x - t[j]) / (t[j + k] - t[j]) for j, v in enumerate(b)]
        falling = [v and v * (t[j + k] - x) / (t[j + k] - t[j]) for j, v in enumerate(b)]
        b = [up + down for up, down in zip(rising, falling[1:])]
    return b


def rotate_in(triangle, row):
    for j, pivot in enumerate(triangle):
        if abs(row[j]) > ZERO:
            r = mpmath.hypot(pivot[j], row[j])
            c, s = pivot[j] / r, row[j] / r
            triangle[j], row = [c * p + s * q for p, q in zip(pivot, row)], [c * q - s * p for p, q in zip(pivot, row)]


def fit(design, values, weights, eps):
    n = len(design[0])
    triangle = [[mpf(0)] * (n + 1) for _ in range(n)]
    for row, value, weight in zip(design, values, weights):
        rotate_in(triangle, [weight * entry for entry in row + [mpf(value)]])

    mean_square = sum(mpf(weight) ** 2 for weight in weights) / len(weights)
    pivots, kept = [], []
    for i in range(n):
        row = triangle[i]
        pivots.append(row[i] ** 2 / mean_square)
        if row[i] != 0 and pivots[i] >= eps:
            kept.append([entry / row[i] for entry in row])
        else:
            triangle[i] = [mpf(0)] * (n + 1)
            rotate_in(triangle, [mpf(0)] * (i + 1) + row[i + 1 :])

    rows = mpmath.matrix([row[:n] for row in kept])
    c = list(rows.T * mpmath.lu_solve(rows * rows.T, mpmath.matrix([row[n] for row in kept])))
    residuals = [weight * (mpmath.fdot(row, c) - value) for row, value, weight in zip(design, values, weights)]
    singular = numpy.linalg.svd([[float(v) for v in row] for row, w in zip(design, weights) if w], compute_uv=False)
    return {
        "coefficients": [float(v) for v in c],
        "sumOfSquares": float(mpmath.fdot(residuals, residuals)),
        "rank": len(kept),
        "pivots": [float(v) for v in pivots],
        "unweightedCondition": float(f"{singular[0] / singular[len(kept) - 1]:.2g}"),
    }


def draw(count, low=0.0, high=1.0):
    return [round(rng.uniform(low, high), 5) for _ in range(count)]


def curve(name, x, knots, weight=lambda x: 1.0):
    x = sorted(x)
    y, weights = draw(len(x), -1), [weight(site) for site in x]
    t = whole_knots(knots, x)
    solution = fit([basis(t, site) for site in x], y, weights, 0)
    del solution["pivots"]
    return {"name": name, "x": x, "y": y, "weights": weights, "knots": knots, **solution}


def curves():
    knots = [0.2, 0.4, 0.6, 0.8]
    spread = lambda count: [0.0, 1.0] + draw(count)
    varied = lambda x: draw(1, 0.2, 3)[0]
    yield curve("one piece", spread(9), [], varied)
    yield curve("several blocks in an interval", spread(1100), [0.9], varied)
    yield curve("one to three points in an interval", [i / 24 for i in range(25)], [i / 13 for i in range(1, 13)], varied)
    yield curve("interpolation", [i * i / 121 for i in range(12)], [i * i / 121 for i in range(2, 10)], varied)
    yield curve("ties", spread(14) * 4, [0.5], varied)
    yield curve("double, triple and fourfold knots", spread(70) + [0.25, 0.5, 0.75], [0.25] * 2 + [0.5] * 3 + [0.75] * 4)
    yield curve("missing data weighted 1e-4", spread(60), knots, lambda x: 1e-4 if 0.3 < x < 0.9 else 1.0)
    for heavy in (1e8, 1e16, 1e150):
        for gap in (0.07, 1e-4, 1e-7, 1e-15):
            forced = [0.4 - gap, 0.8 + gap]
            name = f"weights of {heavy:g}, {gap:g} from knots"
            yield curve(name, spread(30) + forced, knots, lambda x: heavy if x in forced else 1.0)
    yield curve("heavy ties that disagree", spread(30) + [0.31] * 3, knots, lambda x: 1e8 if x == 0.31 else 1.0)
    yield curve("weights at random from 1e-100 to 1e100", spread(40), knots, lambda x: 10.0 ** rng.randint(-100, 100))
    yield curve("weights that fall like a Gaussian", spread(60), knots, lambda x: float(mpmath.exp(-300 * x * x)))
    yield curve("weights 1e400 apart", spread(30) + [0.5], knots, lambda x: 1e300 if x == 0.5 else 1e-100 * varied(x))
    for missing in (1e-4, 1e-12, 1e-30):
        weight = lambda x: 1e12 if x == 0.1 else missing if 0.3 < x < 0.9 and x != 0.45 else 1.0
        x = spread(60) + [0.1, 0.45]
        yield curve(f"a forced point, and missing data weighted {missing:g}", x, [i / 14 for i in range(1, 14)], weight)
    sometimes_heavy = lambda x: 10.0 ** rng.randint(0, 60) if rng.random() < 0.25 else 1.0
    yield curve("a quarter of the points forced", spread(90), [i / 20 for i in range(1, 20)], sometimes_heavy)
    yield curve("deficient: three points", [0.0, 0.3, 1.0], knots)
    gap, fine = [0.0, 0.52, 1.0] + draw(15, 0, 0.2) + draw(15, 0.8, 1), [i / 12 for i in range(1, 12)]
    yield curve("deficient: a gap", gap, fine, varied)
    yield curve("deficient: a gap and a forced point", gap + [0.16666], fine, lambda x: 1e20 if x == 0.16666 else 1.0)
    yield curve("deficient: zero weights", spread(40), knots, lambda x: float(x < 0.5))


def surface(name, points, x_knots, y_knots, eps, weight=lambda x, y: 1.0):
    """Two corners without weight make the domain the unit square."""
    weights = [weight(*point) for point in points] + [0.0, 0.0]
    x, y = map(list, zip(*points, (0.0, 0.0), (1.0, 1.0)))
    z = draw(len(x), -1)
    tx, ty = whole_knots(x_knots, x), whole_knots(y_knots, y)
    design = [[a * b for a in basis(tx, u) for b in basis(ty, v)] for u, v in zip(x, y)]
    data = {"x": x, "y": y, "z": z, "weights": weights, "xKnots": x_knots, "yKnots": y_knots, "eps": eps}
    return {"name": name, **data, **fit(design, z, weights, eps)}


def surfaces():
    unit_roundoff = sys.float_info.epsilon / 2
    scatter = lambda count: list(zip(draw(count), draw(count)))
    grid = lambda nx, ny: [(i / (nx - 1), j / (ny - 1)) for i in range(nx) for j in range(ny)]
    varied = lambda x, y: draw(1, 0.2, 3)[0]
    thirds, quarters = [1 / 3, 2 / 3], [0.25, 0.5, 0.75]
    yield surface("several blocks in a panel", scatter(400), [], [], 1e-10, varied)
    yield surface("more knots in y", scatter(150), [0.5], quarters, unit_roundoff, varied)
    yield surface("knots on grid lines", grid(9, 7), quarters, thirds, 1e-8)
    yield surface("fourfold and double knots", scatter(200) + [(0.5, 0.5)], [0.5] * 4, [0.5] * 2, 1e-12)
    yield surface("missing data weighted 1e-4", scatter(120), thirds, [0.5], 0, lambda x, y: 1e-4 if x < y else 1.0)
    for eps in (1e-6, 1e-10):
        yield surface(f"empty corner, eps {eps:g}", [(x, x * y) for x, y in scatter(120)], quarters, thirds, eps, varied)
        yield surface(f"more coefficients than points, eps {eps:g}", scatter(25), quarters, thirds, eps, varied)
    yield surface("stiff weights, eps 1e-10", scatter(90), thirds, [0.5], 1e-10, lambda x, y: 1e-5 if x < y else 10.0)
    for eps in (0, unit_roundoff):
        yield surface(f"few points, eps {eps:g}", scatter(7), [0.5], [0.5], eps)
        yield surface(f"repeated points, eps {eps:g}", scatter(14) * 5, thirds, [0.5], eps, varied)
        yield surface(f"too few grid lines, eps {eps:g}", grid(3, 30), thirds, [0.5], eps)
        yield surface(f"points on a diagonal, eps {eps:g}", [(t, t) for t in draw(60)], [], [], eps)
        yield surface(f"empty panels, eps {eps:g}", [(x / 2, y) for x, y in scatter(90)], quarters, [0.5], eps)
    for heavy in (1e8, 1e20, 1e150):
        forced = [(0.4999, 0.49999), (0.8, 0.1)]
        weight = lambda *point: heavy if point in forced else 1.0
        yield surface(f"weights of {heavy:g} near a knot", scatter(80) + forced, [0.5], [0.5], 0, weight)
    forcing = lambda x, y: 1e8 if x == 0.3 else 1.0
    line = [(0.3, y) for y in draw(30)]
    yield surface("a forced line that no spline follows", scatter(80) + line, [0.5], [0.5], 0, forcing)
    left = [(x / 2, y) for x, y in scatter(90)]
    yield surface("empty panels and a forced point", left + [(0.3, 0.49999)], quarters, [0.5], 0, forcing)
    yield surface("too few grid lines and a forced point", grid(3, 12) + [(0.3, 0.49999)], thirds, [0.5], 0, forcing)
    for missing in (1e-4, 1e-12):
        weight = lambda x, y: 1e12 if x == 0.1 else missing if x > 0.5 and x != 0.8 else 1.0
        points = scatter(120) + [(0.1, 0.3), (0.8, 0.6)]
        yield surface(f"a forced point, and missing data weighted {missing:g}", points, quarters, [0.5], 0, weight)


def write(name, cases):
    origin = {
        "generator": "golden/generators/spline_fits.py",
        "mpmath": mpmath.__version__,
        "precision": f"{mpmath.mp.dps} digits",
        "seed": SEED,
    }
    text = json.dumps({**origin, "cases": list(cases)}, separators=(",", ":")).replace('{"name"', '\n{"name"')
    (Path(__file__).parent.parent / "spline-fit" / f"{name}.json").write_text(text + "\n")


if __name__ == "__main__":
    write("curves", curves())
    write("surfaces", surfaces())
