"""Computes the nested quadrature rules. Run: python3 golden/generators/quadrature_tables.py

Polynomials are lists of coefficients from the constant term up. That basis is ill-conditioned, hence the 300 digits.
"""

import mpmath
from kernel_tables import write_tables
from mpmath import mp, mpf

mp.dps = 300


def product(p, q):
    return [mp.fdot((p[i], q[k - i]) for i in range(len(p)) if 0 <= k - i < len(q)) for k in range(len(p) + len(q) - 1)]


def moment(p, k=0):
    """The integral of x^k p(x) over [-1, 1]."""
    return mp.fsum(2 * c / (j + k + 1) for j, c in enumerate(p) if (j + k) % 2 == 0)


def orthogonal(p, degree):
    """The monic q of that degree for which p q is orthogonal to all lower degrees. p is odd or even, so q is too."""
    moments = [moment(p, k) for k in range(2 * degree)]
    powers = range(degree % 2, degree, 2)
    tests = [k for k in range(degree) if (len(p) - 1 + degree + k) % 2 == 0]
    q = [mpf(0)] * degree + [mpf(1)]
    if powers:
        matrix = mpmath.matrix([[moments[j + k] for j in powers] for k in tests])
        for j, c in zip(powers, mpmath.lu_solve(matrix, [-moments[degree + k] for k in tests])):
            q[j] = c
    return q


def roots_between(q, fences):
    """The root of q between each two neighbouring fences where it changes sign: bisection, then Newton's method."""
    downwards = q[::-1]
    for low, high in zip(fences, fences[1:]):
        at_low = mpmath.polyval(downwards, low)
        if at_low * mpmath.polyval(downwards, high) >= 0:
            continue
        for _ in range(12):
            x = (low + high) / 2
            low, high = (x, high) if at_low * mpmath.polyval(downwards, x) > 0 else (low, x)
        for _ in range(8):
            value, slope = mpmath.polyval(downwards, x, derivative=True)
            x -= value / slope
        yield x


def weight(p, node):
    """The integral of the Lagrange polynomial that is 1 at `node` and 0 at the other roots of p."""
    quotient = [p[-1]]
    for c in p[-2:0:-1]:
        quotient.append(c + node * quotient[-1])
    return moment(quotient[::-1]) / mpmath.polyval(quotient, node)


def family(name, points, count):
    """Gauss's rule of that many points, then Kronrod's and Patterson's extensions: n + 1 new nodes between n old."""
    p, nodes, rules = [mpf(1)], [mpf(0)], []
    fences = [mpmath.sin(mp.pi / 2 * k / (4 * points)) for k in range(4 * points + 1)]
    for _ in range(count):
        q = orthogonal(p, len(p) if rules else points)
        p = product(p, q)
        nodes += roots_between(q, fences)
        fences = sorted(nodes) + [mpf(1)]
        weights = [weight(p, x) if x or p[0] == 0 else mpf(0) for x in nodes]
        assert abs(2 * mp.fsum(weights) - weights[0] - 2) < 1e-40
        rules.append((len(p) - 1, [float(w) for w in weights]))
    return (
        f"/** The rules of {', '.join(str(size) for size, _ in rules)} points. */\n"
        f"export const {name}: NestedRules = {{ nodes: {[float(x) for x in nodes]}, weights: {[w for _, w in rules]} }};\n"
    )


write_tables(
    "src/quadrature/tables.ts",
    __file__,
    [
        "/** Symmetric rules on [-1, 1], each of which uses all the nodes of the one before. */\n"
        "export interface NestedRules {\n"
        "/** 0, then the positive nodes in the order in which the rules take them up. */\n"
        "readonly nodes: readonly number[];\n"
        "/** For each rule, the weights of as many of `nodes` as it uses. */\n"
        "readonly weights: readonly (readonly number[])[];\n"
        "}\n",
        family("GAUSS_7", 7, 2),
        family("GAUSS_10", 10, 4),
        family("GAUSS_30", 30, 2),
        family("PATTERSON", 1, 8),
    ],
)
