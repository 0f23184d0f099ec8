"""
Writes the least norms of large, degenerate L1 problems, from SciPy's HiGHS. The data are small integers, where HiGHS is
at its most accurate, and the primal and the dual programme must agree. Run: python3 golden/generators/l1_fits.py
"""

import json
from pathlib import Path

import numpy as np
import scipy
from scipy import sparse
from scipy.optimize import linprog

SEED = 20261220
ZERO = ord("P")
INFEASIBLE = 2


def least_norm(a, b, c, d):
    """None if the constraints are infeasible."""
    m, n = a.shape
    primal = linprog(
        np.r_[np.zeros(n), np.ones(2 * m)],
        A_eq=sparse.hstack([a, sparse.eye(m), -sparse.eye(m)]),
        b_eq=b,
        A_ub=sparse.hstack([-c, sparse.csr_matrix((len(c), 2 * m))]) if len(c) else None,
        b_ub=-d if len(c) else None,
        bounds=[(None, None)] * n + [(0, None)] * (2 * m),
    )
    if primal.status == INFEASIBLE:
        return None
    bounds = [(-1, 1)] * m + [(0, None)] * len(c)
    dual = linprog(-np.r_[b, d], A_eq=np.r_[a, c].T, b_eq=np.zeros(n), bounds=bounds, options={"presolve": False})
    assert primal.success and dual.success and abs(primal.fun + dual.fun) <= 1e-11 * (1 + primal.fun)
    return primal.fun


def letters(matrix, rhs):
    entries = np.c_[matrix, rhs].astype(int).ravel()
    assert np.all(np.abs(entries) <= 45)
    return "".join(chr(ZERO + entry) for entry in entries)


def problems(random):
    def observed(a, noisy=1.0):
        noise = random.integers(-3, 4, len(a)) * (random.random(len(a)) < noisy)
        return a, a @ random.integers(-2, 3, a.shape[1]) + noise

    def free(n):
        return np.zeros((0, n)), np.zeros(0)

    def around_a_point(count, n, slack):
        c = random.integers(-2, 3, (count, n))
        return c, c @ random.integers(-1, 2, n) - random.integers(0, slack + 1, count)

    def factor(m, levels):
        return np.eye(levels)[random.integers(0, levels, m)]

    def zero_one(m, n):
        return np.c_[np.ones(m), random.random((m, n - 1)) < 0.25]

    def integers(m, n):
        return random.integers(-2, 3, (m, n))

    yield "integers with many ties", *observed(integers(4000, 6)), *free(6)
    yield "a 0/1 design", *observed(zero_one(3000, 12)), *free(12)
    yield "two crossed factors, rank deficient", *observed(np.c_[factor(2000, 6), factor(2000, 5)]), *free(11)
    yield "an exact fit", *observed(integers(2000, 5), noisy=0), *free(5)
    yield "an exact fit but for a tenth", *observed(integers(2000, 5), noisy=0.1), *free(5)
    yield "twelve rows repeated", *observed(integers(12, 6)[random.integers(0, 12, 2000)]), *free(6)
    yield "forty unknowns", *observed(zero_one(300, 40)), *free(40)
    yield "fifty constraints", *observed(integers(3000, 8)), *around_a_point(50, 8, 4)
    yield "300 constraints through one point", *observed(integers(200, 8)), *around_a_point(300, 8, 0)
    yield "increasing levels", *observed(factor(600, 25)), np.diff(np.eye(25), axis=0), np.zeros(24)
    c, d = around_a_point(4, 9, 0)
    c, d = np.r_[c, [c[0] + c[1]]], np.r_[d, d[0] + d[1]]
    yield "dependent equalities", *observed(integers(500, 9)), np.r_[c, -c], np.r_[d, -d]
    c, d = around_a_point(40, 10, 0)
    c, d = np.r_[c, [-c[:4].sum(axis=0)]], np.r_[d, 1 - d[:4].sum()]
    yield "a contradiction among 41 constraints", *observed(integers(100, 10)), c, d


cases = [
    {
        "name": name,
        "unknowns": a.shape[1],
        "optimum": least_norm(a, b, c, d),
        "equations": letters(a, b),
        "constraints": letters(c, d),
    }
    for name, a, b, c, d in problems(np.random.default_rng(SEED))
]
document = {
    "origin": f"golden/generators/{Path(__file__).name}, SciPy {scipy.__version__} HiGHS in double precision, seed {SEED}",
    "encoding": "Each row is followed by its right-hand side, one character an integer: its code less that of P. "
    "The optimum is null if the constraints are infeasible.",
    "cases": cases,
}
(Path(__file__).parents[1] / "l1" / "large.json").write_text(json.dumps(document, indent=1) + "\n")
