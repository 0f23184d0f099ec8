"""What the seeded samples of inputs share, and the form in which a true value is kept."""

import math

from mpmath import mpf


def log_uniform(rng, low, high):
    return math.exp(rng.uniform(math.log(low), math.log(high)))


def beside(rng, boundary):
    """The boundary itself, or a double up to three places to either side of it."""
    steps = rng.randint(-3, 3)
    for _ in range(abs(steps)):
        boundary = math.nextafter(boundary, steps * math.inf)
    return boundary


def truth(value, unit=None):
    """The nearest double, how far `value` lies above it in units, and the unit: by default an ulp of `value`."""
    nearest = float(value)
    unit = math.ulp(nearest) if unit is None else unit
    return [nearest, round(float((value - mpf(nearest)) / unit), 4), unit]


def draw(count, attempt):
    """The first `count` results of `attempt` that are not None."""
    found = []
    for _ in range(1000 * count):
        if (result := attempt()) is not None:
            found.append(result)
        if len(found) == count:
            return found
    raise RuntimeError("the region has too few points in range")
