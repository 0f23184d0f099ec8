"""
Prints a list with the `Sweep` (sweep.ts) of each named function of a catalogue (golden/generators/catalogue.py).
Usage: python3 function_oracle.py CATALOGUE POINTS SEED NAME...
"""

import importlib
import multiprocessing
import sys

from cache import cached  # which also puts the generators on the path

import catalogue
import mpmath
import peers

FUNCTIONS = importlib.import_module(sys.argv[1]).FUNCTIONS
POINTS, SEED, NAMES = int(sys.argv[2]), sys.argv[3], sys.argv[4:]
ORACLE = f"mpmath {mpmath.__version__} at {mpmath.mp.dps} digits"


def region_of(function, name, rows):
    inputs = [row[:-3] for row in rows]
    batch = {
        "inputs": inputs,
        "truths": [row[-3:] for row in rows],
        "axis": [function.axis(*arguments) for arguments in inputs],
        "peers": peers.point_by_point(function.scipy, function.gsl, inputs),
    }
    return {"name": name, "isPlotted": True, "batches": [batch]}


def sweep(name):
    function = FUNCTIONS[name]

    def compute():
        count = -(-POINTS // len(function.regions))
        samples = {region: catalogue.sample(name, function, region, count, SEED) for region in function.regions}
        samples["at a branch"] = catalogue.edge_rows(function)
        regions = [region_of(function, region, rows) for region, rows in samples.items() if rows]
        return {"oracle": ORACLE, "missingPeers": peers.MISSING, "regions": regions}

    return cached(f"function-{name}", [POINTS, SEED, ORACLE, peers.MISSING], compute)


if __name__ == "__main__":
    with multiprocessing.Pool() as pool:
        print(f"[{','.join(pool.map(sweep, NAMES, chunksize=1))}]")
