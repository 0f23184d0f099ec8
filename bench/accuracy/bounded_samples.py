"""Seeded problems for the quantities that are judged against an error bound, which is then the unit of error."""

import math

import mpmath
import numpy
from mpmath import mpf
from sampling import beside, log_uniform, truth

ROUNDOFF = 2.0**-53

# Dimensions, the greatest condition number aimed at, and the spread of the standard deviations.
MULTIVARIATE_REGIONS = {
    "n 2 to 4": ((2, 4), 10, 10),
    "n 5 to 16": ((5, 16), 100, 10),
    "n 17 to 70": ((17, 70), 100, 10),
    "condition to 1e10": ((2, 12), 1e10, 10),
    "variances 1e-200 to 1e200": ((2, 12), 100, 1e100),
}


def random_covariance(generator, n, condition, spread):
    rotation, _ = numpy.linalg.qr(generator.normal(size=(n, n)))
    deviations = spread ** generator.uniform(-1, 1, n)
    eigenvalues = condition ** -generator.uniform(0, 1, n)
    covariance = (rotation * eigenvalues) @ rotation.T * numpy.outer(deviations, deviations)
    return (covariance + covariance.T) / 2


def multivariate_problem(rng, region, count):
    """The bound is 10·n·cond·2^-53·(n + quadratic form + Σ|log variance|), cond that of the correlation matrix."""
    dimensions, condition, spread = MULTIVARIATE_REGIONS[region]
    n, generator = rng.randint(*dimensions), numpy.random.default_rng(rng.getrandbits(64))
    covariance = random_covariance(generator, n, condition, spread)
    deviations = numpy.sqrt(numpy.diag(covariance))
    correlation = covariance / numpy.outer(deviations, deviations)
    mean = deviations * generator.normal(size=n)
    offsets = generator.normal(size=(count, n)) @ numpy.linalg.cholesky(correlation).T * deviations
    points = (mean + offsets * 10 ** generator.uniform(-1, 1.5, (count, 1))).tolist()

    # Factored with powers of two taken out, because mpmath's test for definiteness is absolute.
    scales = [mpf(2) ** -math.frexp(deviation)[1] for deviation in deviations]
    scaling = mpmath.diag(scales)
    factor = mpmath.cholesky(scaling * mpmath.matrix(covariance.tolist()) * scaling).tolist()
    constant = n * mpmath.log(2 * mpmath.pi) / 2 + sum(mpmath.log(factor[i][i] / scales[i]) for i in range(n))
    growth = 10 * n * numpy.linalg.cond(correlation) * ROUNDOFF
    fixed_terms = n + 2 * numpy.abs(numpy.log(deviations)).sum()
    truths, forms = [], []
    for point in points:
        solved = []
        for i, row in enumerate(factor):
            solved.append(((mpf(point[i]) - float(mean[i])) * scales[i] - mpmath.fdot(row[:i], solved)) / row[i])
        form = mpmath.fdot(solved, solved)
        forms.append(float(form))
        truths.append(truth(-form / 2 - constant, float(growth * (fixed_terms + form))))
    inputs = {"mean": mean.tolist(), "covariance": covariance.ravel().tolist(), "points": sum(points, [])}
    return {"inputs": inputs, "truths": truths, "axis": forms}


# The greatest ratio of knot gaps, the greatest multiplicity, the least coefficient, and whether x is at the knots.
SPLINE_REGIONS = {
    "mixed signs": (10, 1, -1, False),
    "one sign": (10, 1, 0, False),
    "knot gaps 1 to 1e12": (1e12, 1, 0, False),
    "multiple knots": (1000, 3, -1, False),
    "at and beside knots": (1000, 3, 0, True),
}


def de_boor(knots, coefficients, interval, x):
    values = [mpf(c) for c in coefficients[interval - 3 : interval + 1]]
    for level in range(1, 4):
        for j in range(3, level - 1, -1):
            left, right = mpf(knots[interval - 3 + j]), mpf(knots[interval + 1 + j - level])
            values[j] = ((right - x) * values[j - 1] + (x - left) * values[j]) / (right - left)
    return values[3]


def spline_problem(rng, region, count):
    """The bound is 18·2^-53 of the largest active coefficient, and 20·2^-53 of the value if the four share a sign."""
    gap_ratio, multiplicity, least, is_at_knots = SPLINE_REGIONS[region]
    breaks = [rng.uniform(-5, 5)]
    for _ in range(rng.randint(1, 20)):
        breaks.append(breaks[-1] + log_uniform(rng, 1, gap_ratio) / math.sqrt(gap_ratio))
    interior = [knot for knot in breaks[1:-1] for _ in range(rng.randint(1, multiplicity))]
    knots = [breaks[0]] * 4 + interior + [breaks[-1]] * 4
    coefficients = [rng.uniform(least, 1) * log_uniform(rng, 0.001, 1000) for _ in knots[4:]]
    intervals = [i for i in range(3, len(coefficients)) if knots[i] < knots[i + 1]]
    points, truths = [], []
    for interval in rng.choices(intervals, k=count):
        left, right = knots[interval : interval + 2]
        x = beside(rng, rng.choice([left, right])) if is_at_knots else rng.uniform(left, right)
        points.append(min(max(x, left), right))
        value, active = de_boor(knots, coefficients, interval, points[-1]), coefficients[interval - 3 : interval + 1]
        relative = 20 * abs(float(value)) if min(active) > 0 or max(active) < 0 else math.inf
        truths.append(truth(value, ROUNDOFF * min(18 * max(map(abs, active)), relative)))
    inputs = {"knots": knots, "coefficients": coefficients, "x": points}
    return {"inputs": inputs, "truths": truths, "axis": [abs(nearest) for nearest, _, _ in truths]}
