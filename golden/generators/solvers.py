"""Standard test problems, their true answers, and what SciPy's QUADPACK and MINPACK do with them.

Run: python3 golden/generators/solvers.py
A problem is a formula that Python and, with `k =>` for `lambda k:`, JavaScript both read.
"""

import json
import math

import mpmath
import numpy
import scipy
from kernel_tables import ROOT
from mpmath import mp, mpf
from scipy import integrate, optimize

NAMES = {**vars(math), "PI": math.pi, "sign": numpy.sign}
NAMES["total"] = lambda first, last, term: sum(term(k) for k in range(first, last + 1))
NAMES["product"] = lambda first, last, term: math.prod(term(k) for k in range(first, last + 1))
NAMES["chebyshev"] = lambda k, u: scipy.special.eval_chebyt(k, u)


def write(name, cases):
    about = f"Written by golden/generators/solvers.py with SciPy {scipy.__version__} and mpmath {mpmath.__version__}."
    rows = ",\n".join(json.dumps(case).replace("lambda k:", "k =>") for case in cases)
    (ROOT / f"golden/solvers/{name}.json").write_text(f'{{"about": "{about}", "cases": [\n{rows}\n]}}\n')


def quadpack_problems():
    """The parameter studies of the QUADPACK book: formula, limits, break points, closed form."""
    for a in map(mpf, (-0.9, -0.5, 0.1, 1, 2.6)):
        yield f"pow(x, {float(a)}) * log(1 / x)", 0, 1, None, 1 / (1 + a) ** 2
    for a in (0, 2, 4, 6, 8):
        exact = mp.atan((4 - mp.pi) * mpf(4) ** (a - 1)) + mp.atan(mp.pi * mpf(4) ** (a - 1))
        yield f"pow(4, -{a}) / (pow(x - PI / 4, 2) + pow(16, -{a}))", 0, 1, None, exact
        yield f"cos({2**a} * sin(x))", 0, math.pi, None, mp.pi * mp.besselj(0, 2**a)
    for a in map(mpf, (-0.8, -0.5, 0.3, 1.5)):
        for name, c, points in (("1 / 3", mpf(1 / 3), None), ("PI / 4", mpf(math.pi / 4), [math.pi / 4])):
            yield f"pow(abs(x - {name}), {float(a)})", 0, 1, points, (c ** (a + 1) + (1 - c) ** (a + 1)) / (a + 1)
    for a in (0, 2, 5):
        yield f"x * x * exp(-x / {2**a})", 0, "Infinity", None, 2 ** (3 * a + 1)
    for a in map(mpf, (0.1, 0.5, 1.3, 1.9)):
        yield f"pow(x, {float(a)} - 1) / pow(1 + 10 * x, 2)", 0, "Infinity", None, 10**-a * (1 - a) * mp.pi / mp.sinpi(a)
    yield "exp(x) * cos(x)", "-Infinity", 0, None, 0.5
    yield "exp(-pow(x - 1, 2))", "-Infinity", "Infinity", None, mp.sqrt(mp.pi)
    exact = 61 * mp.log(2) + 77 * mp.log(7) / 4 - 27
    yield "pow(x, 3) * log(abs((x * x - 1) * (x * x - 2)))", 0, 3, [math.sqrt(2), 1], exact


def quadpack_cases():
    for formula, low, high, points, exact in quadpack_problems():
        for tolerance in (1e-4, 1e-9):
            f = eval(f"lambda x: {formula}", NAMES)
            limits = float(low), float(high)
            value, error, info, *warning = integrate.quad(f, *limits, (), 1, 0, tolerance, 200, points)
            peer = {"value": value, "error": error, "evaluations": info["neval"], "converged": not warning}
            yield {"f": formula, "range": [low, high], "points": points, "tolerance": tolerance, "exact": float(exact), "peer": peer}


def minpack_problems():
    """Systems of Moré, Garbow and Hillstrom (1981): name, formulas in x(1) to x(n), start."""
    yield "Rosenbrock", ["1 - x(1)", "10 * (x(2) - x(1) * x(1))"], [-1.2, 1]
    quartic = ["pow(x(2) - 2 * x(3), 2)", "sqrt(10) * pow(x(1) - x(4), 2)"]
    yield "Powell singular", ["x(1) + 10 * x(2)", "sqrt(5) * (x(3) - x(4))", *quartic], [3, -1, 0, 1]
    yield "Powell badly scaled", ["1e4 * x(1) * x(2) - 1", "exp(-x(1)) + exp(-x(2)) - 1.0001"], [0, 1]
    wood = [
        "-200 * x(1) * (x(2) - x(1) * x(1)) - (1 - x(1))",
        "200 * (x(2) - x(1) * x(1)) + 20.2 * (x(2) - 1) + 19.8 * (x(4) - 1)",
        "-180 * x(3) * (x(4) - x(3) * x(3)) - (1 - x(3))",
        "180 * (x(4) - x(3) * x(3)) + 20.2 * (x(4) - 1) + 19.8 * (x(2) - 1)",
    ]
    yield "Wood", wood, [-3, -1, -3, -1]
    turns = "(atan(x(2) / x(1)) / (2 * PI) + (x(1) < 0) / 2)"
    yield "helical valley", [f"10 * (x(3) - 10 * {turns})", "10 * (hypot(x(1), x(2)) - 1)", "x(3)"], [-1, 0, 0]
    for n in (5, 7, 8):  # Chebyquad has no solution for n = 8
        means = [f"total(1, {n}, lambda k: chebyshev({i}, 2 * x(k) - 1)) / {n}" for i in range(1, n + 1)]
        formulas = [mean if i % 2 else f"{mean} + 1 / {i * i - 1}" for i, mean in enumerate(means, 1)]
        yield f"Chebyquad {n}", formulas, [j / (n + 1) for j in range(1, n + 1)]
    n, rows, h = 10, range(1, 11), 1 / 11
    linear = [f"x({i}) + total(1, {n}, x) - {n + 1}" for i in rows[:-1]]
    yield "Brown almost linear", [*linear, f"product(1, {n}, x) - 1"], [0.5] * n
    parabola = [i * h * (i * h - 1) for i in rows]
    yield "boundary value", [f"2 * x({i}) - x({i - 1}) - x({i + 1}) + pow(x({i}) + {i} / 11 + 1, 3) / 242" for i in rows], parabola
    green = "total(1, 10, lambda k: min(k, {0}) * (11 - max(k, {0})) * pow(x(k) + k / 11 + 1, 3))"
    yield "integral equation", [f"x({i}) + {green.format(i)} / 2662" for i in rows], parabola
    cosines = "10 - total(1, 10, lambda k: cos(x(k)))"
    yield "trigonometric", [f"{cosines} + {i} * (1 - cos(x({i}))) - sin(x({i}))" for i in rows], [1 / n] * n
    s = "total(1, 10, lambda k: k * (x(k) - 1))"
    yield "variably dimensioned", [f"x({i}) - 1 + {i} * {s} * (1 + 2 * pow({s}, 2))" for i in rows], [1 - j / n for j in rows]
    yield "Broyden tridiagonal", [f"(3 - 2 * x({i})) * x({i}) - x({i - 1}) - 2 * x({i + 1}) + 1" for i in rows], [-1] * n
    band = "total({0} - 5, {0} + 1, lambda k: (k != {0}) * x(k) * (1 + x(k)))"
    yield "Broyden banded", [f"x({i}) * (2 + 5 * pow(x({i}), 2)) + 1 - {band.format(i)}" for i in rows], [-1] * n


def minpack_cases():
    for name, formulas, start in minpack_problems():
        residuals = eval(f"lambda x: [{', '.join(formulas)}]", NAMES)
        runs = []
        for factor in (1, 10):
            for diag in (None, [1.0] * len(start)):
                x, info, code, _ = optimize.fsolve(
                    lambda v: residuals(lambda j: v[j - 1] if 1 <= j <= len(v) else 0),
                    [factor * value for value in start],
                    full_output=True,
                    xtol=1e-8,
                    epsfcn=1e-14,
                    diag=diag,
                )
                runs.append({"factor": factor, "mode": 2 if diag else 1, "code": code, "nfev": info["nfev"], "x": list(x)})
        yield {"name": name, "f": formulas, "start": start, "runs": runs}


def ode_problems():
    """Name, formulas in t and y[0] onwards, start, times, whether it is stiff."""
    robertson = ["1e4 * y[1] * y[2] - 0.04 * y[0]", "0.04 * y[0] - 1e4 * y[1] * y[2] - 3e7 * y[1] * y[1]", "3e7 * y[1] * y[1]"]
    yield "Robertson", robertson, [1, 0, 0], [0.4, 40, 4e3, 4e6, 4e10], True
    yield "van der Pol, 1e-6", ["y[1]", "((1 - y[0] * y[0]) * y[1] - y[0]) * 1e6"], [2, 0], [0.5, 1, 1.5, 2], True
    oregonator = ["77.27 * (y[1] + y[0] * (1 - 8.375e-6 * y[0] - y[1]))", "(y[2] - (1 + y[0]) * y[1]) / 77.27", "0.161 * (y[0] - y[2])"]
    yield "Oregonator", oregonator, [1, 2, 3], [30, 120, 240, 360], True
    yield "van der Pol, 1", ["y[1]", "(1 - y[0] * y[0]) * y[1] - y[0]"], [2, 0], [1, 5, 10, 20], False
    brusselator = ["1 + y[0] * y[0] * y[1] - 4 * y[0]", "3 * y[0] - y[0] * y[0] * y[1]"]
    yield "Brusselator", brusselator, [1.5, 3], [1, 5, 10, 20], False
    yield "rigid body", ["y[1] * y[2]", "-y[0] * y[2]", "-0.51 * y[0] * y[1]"], [0, 1, 1], [1, 5, 10, 20], False


def ode_cases():
    for name, formulas, start, times, is_stiff in ode_problems():
        f = eval(f"lambda t, y: [{', '.join(formulas)}]", NAMES)
        y, values = start, []
        for span in zip([0, *times], times):
            y = integrate.solve_ivp(f, span, y, "Radau" if is_stiff else "DOP853", rtol=1e-12, atol=1e-22).y[:, -1]
            values.append(list(y))
        yield {"name": name, "f": formulas, "start": start, "times": times, "stiff": is_stiff, "y": values}


def gauss_cases():
    """Each rule from the moments of its weight function, which owes nothing to the recurrences."""
    a, b = mpf(-0.25), mpf(1.5)
    for options, moment in (
        ({"points": 40}, lambda k: mpf(2) / (k + 1) * (k % 2 == 0)),
        ({"family": "jacobi", "from": 0, "to": 1, "alpha": -0.25, "beta": 1.5, "points": 15}, lambda k: mp.beta(a + 1, b + k + 1)),
        ({"family": "centralPower", "alpha": 1.5, "points": 9}, lambda k: 2 / (b + k + 1) * (k % 2 == 0)),
        ({"family": "laguerre", "rate": 1.5, "alpha": -0.25, "points": 32}, lambda k: mp.gamma(a + k + 1) / b ** (a + k + 1)),
        ({"family": "hermite", "alpha": 1.5, "points": 31}, lambda k: mp.gamma((b + k + 1) / 2) * (k % 2 == 0)),
    ):
        n = options["points"]
        hankel = mpmath.matrix([[moment(i + j) for j in range(n)] for i in range(n)])
        monic = [1, *list(mpmath.lu_solve(hankel, [-moment(i + n) for i in range(n)]))[::-1]]
        nodes = sorted(mp.chop(x.real, 1e-90) for x in mp.polyroots(monic, 500, extraprec=200))
        weights = mpmath.lu_solve(mpmath.matrix([[x**k for x in nodes] for k in range(n)]), [moment(k) for k in range(n)])
        yield {"options": options, "nodes": list(map(float, nodes)), "weights": list(map(float, weights))}


write("quadpack", quadpack_cases())
write("minpack", minpack_cases())
write("ode", ode_cases())
with mp.workdps(150):
    write("gauss", gauss_cases())
