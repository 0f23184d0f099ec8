"""Seeded inputs in every region of the gamma density, and on both sides of each branch of the kernel."""

import math
import sys

from mpmath import exp, mpf
from sampling import beside, draw, log_uniform, truth
from true_values import gamma_log_pdf

TINY, LEAST, GREATEST = 5e-324, sys.float_info.min, sys.float_info.max
SADDLE_POINT_FROM = 65536.0


def log_ratio(deviance, side):
    """The s with the sign of `side` for which e^s - 1 - s = deviance."""
    s = side * math.sqrt(2 * deviance)
    if deviance < 1e-6:
        return s
    s = min(s, math.log(2 + 2 * deviance))
    for _ in range(30):
        s -= (math.expm1(s) - s - deviance) / math.expm1(s)
    return s


def point(rng, shape, scale, depth=1500):
    """An x on either side of the peak of x·f(x), down to about e^-depth of that peak."""
    drop, side = depth * rng.random() ** 3 + 1e-9, rng.choice([-1, 1])
    if shape < 1:
        return float(scale * (mpf(drop) if side > 0 else exp(-drop)))
    return float(mpf(shape) * scale * exp(log_ratio(drop / shape, side)))


def with_point(choose_shape, least_scale=0.01, greatest_scale=100, depth=1500):
    def sample(rng):
        shape, scale = choose_shape(rng), log_uniform(rng, least_scale, greatest_scale)
        return point(rng, shape, scale, depth), shape, scale

    return sample


def shapes(low, high):
    return lambda rng: log_uniform(rng, low, high)


def boundary_shape(rng):
    between_pieces = rng.randrange(1, 96, 2) / 16
    return beside(rng, rng.choice([1.0, 2.0, 6.0, SADDLE_POINT_FROM, between_pieces, between_pieces]))


def deepest_tail(rng):
    """Only a tiny scale lifts such a density into range. The kernel's errors are greatest here."""
    shape, scale = log_uniform(rng, SADDLE_POINT_FROM / 2, SADDLE_POINT_FROM * 2), log_uniform(rng, TINY, 1e-300)
    return shape * scale * math.exp(log_ratio(rng.uniform(1000, 1450) / shape, rng.choice([-1, 1]))), shape, scale


def at_log_boundary(rng):
    """x where the logarithm changes its row of the table, or its exponent."""
    significand = rng.choice([math.sqrt(2), 1.0, 512 / (rng.randint(362, 723) + 0.5)])
    x = beside(rng, rng.choice([LEAST, *[math.ldexp(significand, rng.randint(-20, 20))] * 9]))
    shape = log_uniform(rng, 0.1, 1e6)
    return x, shape, x / max(point(rng, shape, 1.0), LEAST)


def underflowing_ratio(rng):
    return log_uniform(rng, TINY, 1e-200), rng.uniform(0.001, 2), log_uniform(rng, 1e110, GREATEST)


def enormous_shape(rng):
    """The peak is narrower than the spacing of doubles, so x is at it or beside it."""
    shape = rng.choice([log_uniform(rng, 1e15, 1e40), log_uniform(rng, 1e40, GREATEST)])
    scale = rng.choice([log_uniform(rng, 1e-10, 1), math.ldexp(1, -rng.randint(0, 900))])
    return beside(rng, shape * scale), shape, scale


def at_series_boundary(rng):
    shape, scale = log_uniform(rng, SADDLE_POINT_FROM, 1e15), log_uniform(rng, 1e-300, 1e290)
    return beside(rng, shape * scale * rng.choice([9 / 7, 7 / 9])), shape, scale


def far_from_peak(rng):
    shape, scale = log_uniform(rng, 1e3, 1e15), log_uniform(rng, 1e-300, 1e280)
    return shape * scale * log_uniform(rng, 0.1, 10), shape, scale


def anything(rng):
    return tuple(log_uniform(rng, TINY, GREATEST) for _ in range(3))


# Where a user would expect any library to work: moderate scales, and x within e^-30 of the peak.
CENTRAL_REGIONS = {
    "shape 1e-300 to 0.01": with_point(shapes(1e-300, 0.01), depth=30),
    "shape 0.01 to 100": with_point(shapes(0.01, 100), depth=30),
    "shape 100 to 2^16": with_point(shapes(100, SADDLE_POINT_FROM), depth=30),
    "shape 2^16 to 1e12": with_point(shapes(SADDLE_POINT_FROM, 1e12), depth=30),
    "shape 1e12 to 1e15": with_point(shapes(1e12, 1e15), depth=30),
}
SHARED_REGIONS = {
    **CENTRAL_REGIONS,
    "far tails, shape to 0.01": with_point(shapes(1e-300, 0.01)),
    "far tails, shape to 2^16": with_point(shapes(0.01, SADDLE_POINT_FROM)),
    "far tails, shape to 1e15": with_point(shapes(SADDLE_POINT_FROM, 1e15)),
    "shape above 1e15": enormous_shape,
    "shape below 1e-300": with_point(shapes(TINY, 1e-300)),
    "scale 1e-308 to 1e308": with_point(shapes(0.001, 1e15), LEAST, GREATEST),
    "subnormal scale": with_point(shapes(0.1, 1e7), TINY, LEAST),
    "deepest tails, shape near 2^16": deepest_tail,
    "x/scale underflows": underflowing_ratio,
    "shape at a branch": with_point(boundary_shape, 1e-300, 1e300),
    "x at a branch": at_log_boundary,
}
SUBNORMAL_DENSITY = "subnormal density"
DENSITY_REGIONS = {**SHARED_REGIONS, SUBNORMAL_DENSITY: with_point(shapes(0.01, 1e15), 1e280, 1e305)}
LOG_REGIONS = {
    **SHARED_REGIONS,
    "edge of the series": at_series_boundary,
    "far from the peak": far_from_peak,
    "any three doubles": anything,
}


def sample(rng, region, count, as_log):
    """Rows of x, shape, scale and the truth. The unit of a logarithm is an ulp of max(1, |value|)."""
    least, greatest = (TINY, LEAST) if region == SUBNORMAL_DENSITY else (LEAST, GREATEST)

    def attempt():
        x, shape, scale = (LOG_REGIONS if as_log else DENSITY_REGIONS)[region](rng)
        if not (0 < x and 0 < scale <= GREATEST and x / scale <= GREATEST):
            return None
        value = gamma_log_pdf(x, shape, scale)
        if as_log and abs(value) <= GREATEST:
            return [x, shape, scale, *truth(value, math.ulp(max(1, abs(value))))]
        if not as_log and abs(value) < 746 and least <= exp(value) <= greatest:
            return [x, shape, scale, *truth(exp(value))]
        return None

    return draw(count, attempt)
