"""
A catalogue is a module with a dict FUNCTIONS. It gives both the golden values and the sweep of `npm run accuracy`,
which finds it through bench/accuracy/functions.ts.
"""

import json
import math
import random
from dataclasses import dataclass
from pathlib import Path
from typing import Callable, Sequence

import mpmath
from mpmath import mpf
from sampling import draw, log_uniform, truth

SEED = 20261220
TINY, HUGE = 5e-324, 1.79e308


@dataclass(frozen=True)
class Function:
    """Each callable takes the function's arguments. Integers and strings among them stay as they are."""

    exact: Callable
    regions: dict  # each draws the arguments, or the only one, from a random.Random; the first is the usual range
    scipy: Callable = None  # takes the module scipy first
    gsl: Callable = None  # takes first a function that calls GSL by name, with floats as doubles and the rest as ints
    amplitude: Callable = None  # errors are in ulps of this, where it exceeds the value
    axis: Callable = lambda first, *rest: first  # orders the points of the plot
    edges: Sequence = ()  # where the method changes: arguments, or the only one


def uniform(low, high):
    return lambda rng: rng.uniform(low, high)


def logarithmic(low, high, signs=(1,)):
    return lambda rng: rng.choice(signs) * log_uniform(rng, low, high)


def either_sign(low, high):
    return logarithmic(low, high, (-1, 1))


def negative(low, high):
    return logarithmic(low, high, (-1,))


def near(points, reach=0.1):
    return lambda rng: rng.choice(points) + rng.choice([-1, 1]) * log_uniform(rng, 1e-13, reach)


def around(points):
    """Each point with the doubles on either side."""
    return [one for x in points for one in (math.nextafter(x, -math.inf), float(x), math.nextafter(x, math.inf))]


def row(function, arguments):
    """The arguments and their `truth`, or None if the value overflows."""
    arguments = list(arguments) if isinstance(arguments, (tuple, list)) else [arguments]
    exact_arguments = [mpf(one) if isinstance(one, float) else one for one in arguments]
    value = function.exact(*exact_arguments)
    with mpmath.workdps(15):
        size = max(abs(value), function.amplitude(*exact_arguments) if function.amplitude else 0)
    return [*arguments, *truth(value, math.ulp(float(size)))] if math.isfinite(float(size)) else None


def sample(name, function, region, count, seed=SEED):
    rng = random.Random(f"{seed} {name} {region}")
    return draw(count, lambda: row(function, function.regions[region](rng)))


def edge_rows(function):
    return list(filter(None, (row(function, edge) for edge in function.edges)))


def write_golden(path, generator, functions, count):
    """golden/<path>.json: for each function, `count` rows from each region, and its edges."""
    blocks = []
    for name, function in functions.items():
        rows = [one for region in function.regions for one in sample(name, function, region, count)] + edge_rows(
            function
        )
        lines = (json.dumps(one, separators=(",", ":")) for one in rows)
        blocks.append(f"{json.dumps(name)}: [\n" + ",\n".join(lines) + "\n]")
    origin = (
        f"golden/generators/{Path(generator).name}, mpmath {mpmath.__version__}, {mpmath.mp.dps} digits, seed {SEED}"
    )
    columns = ["arguments...", "nearest double", "true value minus that, in units", "unit"]
    header = f'"origin": {json.dumps(origin)},\n"columns": {json.dumps(columns)}'
    body = ",\n".join(blocks)
    (Path(__file__).parents[1] / f"{path}.json").write_text(f'{{\n{header},\n"regions": {{\n{body}\n}}\n}}\n')
