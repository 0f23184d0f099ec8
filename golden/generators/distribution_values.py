"""
Writes the golden values of the gamma density, the normal quantile, exp and log: small samples of the regions that
`npm run accuracy` sweeps. Run: python3 golden/generators/distribution_values.py
"""

import json
import math
import random
from pathlib import Path

import gamma_sample
import mpmath
import normal_sample
from sampling import beside, log_uniform, truth

SEED = 20261220
TRUTH = ["nearest double", "true value minus that, in units", "unit"]
mpmath.mp.dps = 60


def write(name, columns, regions, sample):
    oracle = f"mpmath {mpmath.__version__}, {mpmath.mp.dps} digits"
    origin = f"golden/generators/{Path(__file__).name}, {oracle}, seed {SEED}"
    blocks = []
    for region in regions:
        rows = sample(random.Random(f"{SEED} {name} {region}"), region)
        blocks.append(f"{json.dumps(region)}: [\n" + ",\n".join(map(json.dumps, rows)) + "\n]")
    header = f'"origin": {json.dumps(origin)},\n"columns": {json.dumps(columns + TRUTH)}'
    body = ",\n".join(blocks)
    (Path(__file__).parents[1] / f"{name}.json").write_text(f'{{\n{header},\n"regions": {{\n{body}\n}}\n}}\n')


def write_function(name, function, regions):
    def sample(rng, region):
        return [[x, *truth(function(x))] for x in (regions[region](rng) for _ in range(100))]

    write(f"elementary/{name}", ["x"], regions, sample)


GAMMA = ["x", "shape", "scale"]
write("gamma/density", GAMMA, gamma_sample.DENSITY_REGIONS, lambda rng, at: gamma_sample.sample(rng, at, 80, False))
write("gamma/log-density", GAMMA, gamma_sample.LOG_REGIONS, lambda rng, at: gamma_sample.sample(rng, at, 60, True))
write("normal/quantile", ["tail", "p"], normal_sample.REGIONS, lambda rng, at: normal_sample.sample(rng, at, 240))
write_function(
    "exp",
    mpmath.exp,
    {
        "normal result": lambda rng: rng.uniform(-708, 709.78),
        "near 0": lambda rng: rng.choice([-1, 1]) * log_uniform(rng, 1e-18, 1),
        "between table rows": lambda rng: beside(rng, (rng.randint(-999, 999) + 0.5) * math.log(2) / 128),
        "subnormal result": lambda rng: -708 - log_uniform(rng, 0.4, 37),
    },
)
write_function(
    "log",
    mpmath.log,
    {
        "normal x": lambda rng: log_uniform(rng, 1e-307, 1.7e308),
        "near 1": lambda rng: 1 + rng.choice([-1, 1]) * log_uniform(rng, 1e-16, 0.5),
        "between table rows": lambda rng: beside(rng, rng.choice([math.sqrt(2), 512 / (rng.randint(362, 723) + 0.5)])),
        "subnormal x": lambda rng: log_uniform(rng, 5e-324, 2.2e-308),
    },
)
