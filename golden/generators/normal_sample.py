"""Seeded probabilities in every region of the normal quantile, and on both sides of each branch of the kernel."""

import math
import sys

from sampling import beside, draw, log_uniform, truth
from true_values import DEVIATES

BODY_FROM = 2.0**-12


def unfolded(rng, tail, w):
    """A p of this tail whose deviate has P(|Z| >= |z|) = w, to rounding."""
    if tail in ("lower", "upper"):
        return rng.choice([w / 2, 1 - w / 2])
    return w if tail == "significance" else 1 - w


def between_pieces(rng, least_exponent, greatest_exponent):
    return math.ldexp(1 + rng.randrange(1, 16, 2) / 16, rng.randint(least_exponent, greatest_exponent))


def at_branch(rng, tail):
    in_body, in_tail = between_pieces(rng, -12, -1), math.exp(-between_pieces(rng, 3, 9))
    w = rng.choice([in_body, in_body, in_tail, rng.choice([BODY_FROM, 1.0, sys.float_info.min])])
    return beside(rng, unfolded(rng, tail, w))


def near_zero(rng, tail):
    return unfolded(rng, tail, 1 - rng.choice([rng.uniform(0, 0.2), log_uniform(rng, 1e-16, 0.1)]))


REGIONS = {
    "uniform p": lambda rng, _: log_uniform(rng, 1, 1.001) * rng.random(),  # the factor fills a small p's low bits
    "z near 0": near_zero,
    "p 1e-20 to 0.1": lambda rng, _: log_uniform(rng, 1e-20, 0.1),
    "p 1e-308 to 1e-20": lambda rng, _: log_uniform(rng, sys.float_info.min, 1e-20),
    "subnormal p": lambda rng, _: log_uniform(rng, 5e-324, sys.float_info.min),
    "p 0.9 to 1 - 2^-53": lambda rng, _: 1 - log_uniform(rng, 2.0**-53, 0.1),
    "p at a branch": at_branch,
}


def sample(rng, region, count):
    """Rows of tail, p and the truth."""

    def attempt():
        tail = rng.choice(list(DEVIATES))
        p = REGIONS[region](rng, tail)
        return [tail, p, *truth(DEVIATES[tail](p))] if 0 < p < 1 else None

    return draw(count, attempt)
