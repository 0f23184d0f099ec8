"""Writes golden/polynomial/{monotone,series,fits,lines,norms}.json.

Run: python3 golden/generators/polynomials.py. Monotone curves are SciPy's PCHIP, and the least norms are from HiGHS.
Series and fits are from mpmath in 120 digits, where Lagrange's normal equations lose nothing that matters.
"""

import json
import random
from functools import cache
from pathlib import Path

import numpy
from mpmath import chop, matrix, mp, mpf, sqrt
from scipy.interpolate import PchipInterpolator
from scipy.optimize import linprog

SEED = 20261220
mp.dps = 120
rng = random.Random(SEED)


def write(name, cases):
    lines = ",\n".join(json.dumps(case, separators=(",", ":"), default=float) for case in cases)
    head = json.dumps({"generator": "golden/generators/polynomials.py", "seed": SEED})[:-1]
    (Path(__file__).parent.parent / "polynomial" / f"{name}.json").write_text(f'{head}, "cases": [\n{lines}\n]}}\n')


def drawn(count, low=-1, high=1):
    return [round(rng.uniform(low, high), 4) for _ in range(count)]


def monotone(name, y):
    x = numpy.cumsum([round(10 ** rng.uniform(-2, 1), 3) for _ in y]).tolist()
    curve, points = PchipInterpolator(x, y), drawn(8, x[0] - 0.01, x[-1] + 0.01) + [x[0] - 0.02, x[-1] + 0.02]
    return {
        "name": name, "x": x, "y": y, "slopes": list(curve(x, 1)), "points": points, "values": list(curve(points)),
        "derivatives": list(curve(points, 1)), "integrals": [curve.integrate(points[0], to) for to in points],
    }


def monotone_curves():
    yield monotone("two points", [1, -2])
    yield monotone("three points", [0, 1, 5])
    yield monotone("a step", [0, 0, 0, 1, 1, 1])
    for k in range(4):
        yield monotone(f"rising {k}", sorted(drawn(9)))
        yield monotone(f"turning {k}", drawn(5))


@cache
def powers(k):
    """The integer coefficients of T_k, lowest first."""
    if k < 2:
        return [[1], [0, 1]][k]
    return [2 * a - b for a, b in zip([0, *powers(k - 1)], [*powers(k - 2), 0, 0])]


def basis(k, x, domain, order=0):
    """A derivative of T_k with respect to x; order -1 is an antiderivative."""
    low, high = map(mpf, domain)
    t = (2 * mpf(x) - low - high) / (high - low)
    terms = (c * mp.ff(j, order) * t ** (j - order) for j, c in enumerate(powers(k)) if j >= order)
    return mp.fsum(terms) * (2 / (high - low)) ** order


def series(degree, domain):
    c, (low, high) = drawn(degree + 1), domain
    points = [low, high, low + (high - low) * 1e-5, high - (high - low) * 1e-5, *drawn(4, low, high)]
    at = lambda x, order: mp.fsum(a * basis(k, x, domain, order) for k, a in enumerate(c))
    derivatives = [[at(x, order) for x in points] for order in range(3)]
    integrals = [at(x, -1) - at(low, -1) for x in points]
    return {"coefficients": c, "domain": domain, "points": points, "derivatives": derivatives, "integrals": integrals}


def least_squares(rows, values, weights, bound=(), given=()):
    """The coefficients and the residual sum of squares."""
    a = matrix([[w * e for e in row] for row, w in zip(rows, weights)])
    b, n = matrix([mpf(w) * v for v, w in zip(values, weights)]), a.cols
    system = matrix(n + len(bound))
    system[:n, :n] = a.T * a
    for k, row in enumerate(bound):
        for j, e in enumerate(row):
            system[n + k, j] = system[j, n + k] = e
    inverse = system**-1
    c = (inverse * matrix([*(a.T * b), *given]))[:n, 0]
    return list(c), mp.fsum(r**2 for r in b - a * c)


def fit(name, x, degree, weights=None, constraints=(), domain=None):
    y, weights, domain = drawn(len(x)), weights or drawn(len(x), 0.5, 2), domain or [x[0], x[-1]]
    given = [{"x": at, "derivative": d, "value": drawn(1)[0]} for at, order in constraints for d in range(order + 1)]
    fits = []
    for n in range(len(given) + 1, degree + 2):
        bound = [[basis(k, c["x"], domain, c["derivative"]) for k in range(n)] for c in given]
        rows = [[basis(k, at, domain) for k in range(n)] for at in x]
        c, squares = least_squares(rows, y, weights, bound, [c["value"] for c in given])
        fits.append({"coefficients": c, "squares": chop(squares, 1e-60)})
    return {"name": name, "x": x, "y": y, "weights": weights, "domain": domain, "constraints": given, "fits": fits}


def fits():
    spread = lambda count, low, high: sorted(drawn(count, low, high))
    yield fit("weighted", spread(30, 0, 10), 8)
    yield fit("as many points as coefficients", [0, 1, 3, 5, 6], 4)
    yield fit("timestamps", spread(25, 1.7e9, 1.7e9 + 60), 6)
    yield fit("ties", [0, 0, 1, 1, 1, 2, 3, 4, 4], 4)
    yield fit("two points forced by their weights", spread(12, 0, 1), 4, [1, 1, 1, 1, 1e15, 1, 1, 1, 1, 1, 1e12, 1])
    yield fit("heavy ties that disagree", [0, 1, 2, 2, 3, 4, 5], 3, [1, 1, 1e12, 2e12, 1, 1, 1])
    yield fit("constraints at both ends", spread(20, 0, 4), 8, None, [(4, 1), (0, 2)], [0, 4])
    yield fit("constraints close together", spread(30, 0, 4), 12, None, [(0, 2), (0.3, 1)], [0, 4])
    yield fit("a heavy point on a constraint", [0, 1, 2, 3, 4, 5], 4, [1, 1, 1e12, 1, 0, 1], [(2, 1)], [-1, 5])


def multiples(factor, terms):
    """Its columns are the coefficients of the factor times each T_j."""
    products = (numpy.polynomial.chebyshev.chebmul(factor, [0] * j + [1]) for j in range(terms - len(factor) + 1))
    return matrix([[*map(float, p), *[0] * (terms - len(p))] for p in products]).T


def fit_multiple(x, values, weights, domain, terms, factor):
    z = multiples(factor, terms)
    a = matrix([[w * basis(k, at, domain) for k in range(terms)] for at, w in zip(x, weights)]) * z
    covariance = z * (a.T * a) ** -1
    c = covariance * a.T * matrix([mpf(w) * v for v, w in zip(values, weights)])
    return list(c), [(covariance * z.T)[i, i] for i in range(terms)]


def lines(name, k, l, x_factor, y_factor):
    y = [0, 1, 2.5, 3, 5, 6]
    data = [{"domain": [-s / 10, 4 + s / 5], "x": sorted(drawn(7 + s, 0, 4))} for s in range(len(y))]
    for line in data:
        line.update(f=drawn(len(line["x"])), w=[0, *drawn(len(line["x"]) - 1, 0.2, 5)])
    first = [fit_multiple(line["x"], line["f"], line["w"], line["domain"], k + 1, x_factor) for line in data]
    across = lambda i: ([c[i] for c, _ in first], [1 / sqrt(v[i]) for _, v in first])
    rows = [fit_multiple(y, *across(i), [y[0], y[-1]], l + 1, y_factor)[0] for i in range(k + 1)]
    return {"name": name, "y": y, "lines": data, "xFactor": x_factor, "yFactor": y_factor, "coefficients": rows}


def norms(name, a, b=None):
    b = b or drawn(len(a))
    rows, (m, n) = numpy.array(a, float), numpy.shape(a)
    free = [(None, None)] * n

    def least(slack):
        costs = numpy.r_[numpy.zeros(n), numpy.ones(slack.shape[1])]
        bounds = free + [(0, None)] * slack.shape[1]
        return linprog(costs, numpy.block([[rows, -slack], [-rows, -slack]]), numpy.r_[b, numpy.negative(b)], bounds=bounds).fun

    rank = int(numpy.linalg.matrix_rank(rows))
    return {"name": name, "a": a, "b": b, "rank": rank, "l1": least(numpy.eye(m)), "minimax": least(numpy.ones((m, 1)))}


def systems():
    whole = lambda count, low, high: [rng.randint(low, high) for _ in range(count)]
    for k in range(3):
        yield norms(f"general {k}", [drawn(2 + 2 * k) for _ in range(25)])
        yield norms(f"zeros and ones {k}", [whole(8, 0, 1) for _ in range(40)], whole(40, 0, 3))
        yield norms(f"dependent columns {k}", [[p, q, p - 2 * q, r, 0] for p, q, r in (whole(3, -4, 4) for _ in range(15))])
        yield norms(f"repeated rows {k}", [[1, t, t * t] for t in whole(20, -2, 2)], whole(20, 0, 4))
    grid = [(i / 4, j / 4) for i in range(-4, 5) for j in range(-4, 5)]
    yield norms("a symmetric grid", [[x**i * y**j for i in range(3) for j in range(3)] for x, y in grid], [abs(x * y) + x**4 for x, y in grid])
    yield norms("zeros", [[0, 0]] * 3)


write("monotone", monotone_curves())
write("series", (series(*case) for case in [(0, [0, 1]), (1, [-3, 5]), (7, [-1, 1]), (12, [2000, 2020]), (100, [-1, 1])]))
write("fits", fits())
write("lines", (lines("weighted", 3, 2, [1], [1]), lines("factors", 4, 3, [1, 1], [0.5, 0.25, -0.5])))
write("norms", systems())
