"""
Prints one subject's seeded inputs, true values and peers' results as JSON, in the shape of `Sweep` in sweep.ts.
Usage: python3 oracle.py SUBJECT POINTS SEED
"""

import multiprocessing
import random
import sys
from functools import partial

from cache import cached  # which also puts the generators on the path

import bounded_samples
import gamma_sample
import mpmath
import normal_sample
import peers

mpmath.mp.dps = 60

POINTS_PER_PROBLEM = 200


def gamma_batches(rng, region, count, as_log):
    rows = gamma_sample.sample(rng, region, count, as_log)
    x, shape, scale = ([row[i] for row in rows] for i in range(3))
    inputs, truths = {"x": x, "shape": shape, "scale": scale}, [row[3:] for row in rows]
    return [{"inputs": inputs, "truths": truths, "axis": shape, "peers": peers.gamma(x, shape, scale, as_log)}]


def normal_batch(rows, has_peers):
    tail, p = ([row[i] for row in rows] for i in range(2))
    truths = [row[2:] for row in rows]
    batch = {"inputs": {"tail": tail, "p": p}, "truths": truths, "axis": [abs(row[0]) for row in truths]}
    return {**batch, "peers": peers.normal(tail, p)} if has_peers else batch


def normal_batches(rng, region, count):
    rows = normal_sample.sample(rng, region, count)
    one_sided = [row for row in rows if row[0] in ("lower", "upper")]
    two_sided = [row for row in rows if row[0] not in ("lower", "upper")]
    return [normal_batch(part, part is one_sided) for part in (one_sided, two_sided) if part]


def problems(problem, rng, region, count):
    return [problem(rng, region, POINTS_PER_PROBLEM) for _ in range(0, count, POINTS_PER_PROBLEM)]


SUBJECTS = {
    "gamma": (gamma_sample.DENSITY_REGIONS, partial(gamma_batches, as_log=False)),
    "log-gamma": (gamma_sample.LOG_REGIONS, partial(gamma_batches, as_log=True)),
    "normal": (normal_sample.REGIONS, normal_batches),
    "multivariate": (bounded_samples.MULTIVARIATE_REGIONS, partial(problems, bounded_samples.multivariate_problem)),
    "spline": (bounded_samples.SPLINE_REGIONS, partial(problems, bounded_samples.spline_problem)),
}


def sweep_region(subject, points, seed, region):
    regions, batches = SUBJECTS[subject]
    count = -(-points // len(regions))
    # In the gamma density's other regions the peers lose every digit, which would hide all else.
    is_plotted = "gamma" not in subject or region in gamma_sample.CENTRAL_REGIONS
    rng = random.Random(f"{seed} {subject} {region}")
    return {"name": region, "isPlotted": is_plotted, "batches": batches(rng, region, count)}


def main(subject, points, seed):
    oracle = f"mpmath {mpmath.__version__} at {mpmath.mp.dps} digits"

    def compute():
        with multiprocessing.Pool() as pool:
            regions = pool.map(partial(sweep_region, subject, int(points), seed), SUBJECTS[subject][0], chunksize=1)
        return {"oracle": oracle, "missingPeers": peers.MISSING, "regions": regions}

    print(cached(subject, [points, seed, oracle, peers.MISSING], compute))


if __name__ == "__main__":
    main(*sys.argv[1:])
