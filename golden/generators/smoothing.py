"""Writes golden/smoothing/fitpack.json: smoothing splines by the FITPACK routines inside SciPy.

Run: /usr/bin/python3 golden/generators/smoothing.py [PROBLEMS FILE]

Each problem has a cold start and then warm ones. SciPy's wrapper of regrid has no warm start, so the Fortran routines
for surfaces are called directly, at the addresses that f2py gives. With arguments, it writes that many problems of
each kind to FILE, for `SMOOTHING_SWEEP=FILE npx vitest run test/smoothing/fitpack`.
"""
import ctypes
import json
import sys
from pathlib import Path

import numpy as np
import scipy
from scipy.interpolate import BSpline, dfitpack

SEED = 20261220
rng = np.random.default_rng(SEED)
address_of = ctypes.pythonapi.PyCapsule_GetPointer
address_of.restype, address_of.argtypes = ctypes.c_void_p, [ctypes.py_object, ctypes.c_char_p]


def call(wrapper, *arguments):
    """Arrays are passed in place, and numbers by the address of a copy."""
    arrays = [np.array([a], np.int32) if isinstance(a, int) else np.atleast_1d(a) for a in arguments]
    routine = ctypes.CFUNCTYPE(None, *[ctypes.c_void_p] * len(arrays))(address_of(wrapper._cpointer, None))
    routine(*[array.ctypes.data for array in arrays])


def integers(length=1):
    return np.zeros(length, np.int32)


def between(low, high):
    return int(rng.integers(low, high + 1))


def sites(count):
    return np.round(rng.uniform(-5, 5) + np.cumsum(rng.uniform(0.05, 1, count)), 3)


def wave(x):
    unit = (x - x.min()) / np.ptp(x)
    return np.sin(rng.uniform(2, 12) * unit + rng.uniform(0, 6)) + rng.uniform(-1, 1) * (unit > rng.uniform(0, 2))


def noisy(values):
    """With the residual sums to ask for: falling past the noise, and then back up."""
    noise = 10 ** rng.uniform(-2, -0.5)
    levels = [10 ** rng.uniform(0.3, 1.5), rng.uniform(0.9, 1.5), rng.uniform(0.3, 0.8), rng.uniform(2, 50)]
    targets = [float(f"{level * values.size * noise**2:.4g}") for level in levels]
    return np.round(values + noise * rng.normal(size=values.shape), 5), targets


def most_knots(sites):
    return sites + 4 if rng.uniform() < 0.75 else between(8, min(sites + 4, 14))


def outcome(s, ier, fp, c, *axes):
    assert ier[0] < 10, "FITPACK refused the problem"
    size = np.prod([n[0] - 4 for n, _ in axes])
    coefficients = [float(f"{value:.11g}") for value in c[:size]]
    return {"s": s, "ier": int(ier[0]), "fp": fp[0], "knots": [t[4 : n[0] - 4].tolist() for n, t in axes], "c": coefficients}


def curve(index):
    m = between(5, 70)
    x, w = sites(m), np.round(rng.uniform(0.5, 1.5, m), 2)
    y, targets = noisy(wave(x))
    nest = most_knots(m)
    if nest == m + 4 and index % 3 == 0:
        targets += [targets[2] / 1e4, 0.0, targets[1]]
    state, fits = None, []
    for s in targets:
        # These are the wrappers that UnivariateSpline uses. An ier other than 0 on entry would change the next batch.
        state = dfitpack.fpcurf1(*state[:6], s, *state[7:-1], 0) if fits else dfitpack.fpcurf0(x, y, 3, w=w, s=s, nest=nest)
        n, t, c, fp, _, _, ier = state[7:]
        fits.append(outcome(s, [ier], [fp], c, ([n], t)))
    return {"x": x.tolist(), "y": y.tolist(), "w": w.tolist(), "nest": nest, "fits": fits}


def grid(index):
    mx, my = between(4, 18), between(4, 18)
    x, y = sites(mx), sites(my)
    f, targets = noisy(np.outer(wave(x), wave(y)).ravel())
    nxest, nyest = most_knots(mx), most_knots(my)
    if (nxest, nyest) == (mx + 4, my + 4) and index % 3 == 0:
        targets += [targets[2] / 1e4, 0.0]
    nx, ny, tx, ty, fp, ier = integers(), integers(), np.zeros(nxest), np.zeros(nyest), np.zeros(1), integers()
    c, wrk, iwrk, fits = np.zeros(nxest * nyest), np.zeros(5000), integers(500), []
    for s in targets:
        problem = [min(len(fits), 1), mx, x, my, y, f, x[0], x[-1], y[0], y[-1], 3, 3, s, nxest, nyest]
        call(dfitpack.regrid_smth, *problem, nx, tx, ny, ty, c, fp, wrk, wrk.size, iwrk, iwrk.size, ier)
        fits.append(outcome(s, ier, fp, c, (nx, tx), (ny, ty)))
    return {"x": x.tolist(), "y": y.tolist(), "f": f.tolist(), "nxest": nxest, "nyest": nyest, "fits": fits}


def scattered(_):
    """The fits stop before the first whose rank is in doubt, where a threshold decides the answer."""
    m = between(120, 250)
    x, y = np.round(rng.uniform(-1, 3, (2, m)), 3)
    w = np.round(rng.uniform(0.5, 1.5, m), 2) * (rng.uniform(size=m) > 0.03)
    f, targets = noisy(wave(x) * wave(y))
    nxest, nyest = between(8, 14), between(8, 14)
    nx, ny, tx, ty, fp, ier = integers(), integers(), np.zeros(14), np.zeros(14), np.zeros(1), integers()
    c, wrk1, wrk2, iwrk, fits = np.zeros(100), np.zeros(50000), np.zeros(50000), integers(1000), []
    positive = np.maximum(w, 1e-30)  # FITPACK refuses a zero.
    for s in targets:
        problem = [min(len(fits), 1), m, x, y, f, positive, x.min(), x.max(), y.min(), y.max(), 3, 3, s, nxest, nyest, 14, 1e-16]
        call(dfitpack.surfit_smth, *problem, nx, tx, ny, ty, c, fp, wrk1, wrk1.size, wrk2, wrk2.size, iwrk, iwrk.size, ier)
        along_x, along_y = BSpline.design_matrix(x, tx[: nx[0]], 3).toarray(), BSpline.design_matrix(y, ty[: ny[0]], 3).toarray()
        if np.linalg.cond((w[:, None, None] * along_x[:, :, None] * along_y[:, None, :]).reshape(m, -1)) > 1e7:
            break
        fits.append(outcome(s, ier, fp, c, (nx, tx), (ny, ty)))
    return {"x": x.tolist(), "y": y.tolist(), "f": f.tolist(), "w": w.tolist(), "nxest": nxest, "nyest": nyest, "fits": fits}


counts = [int(sys.argv[1])] * 3 if len(sys.argv) > 1 else [24, 14, 10]
path = Path(sys.argv[2]) if len(sys.argv) > 1 else Path(__file__).parent.parent / "smoothing/fitpack.json"
sections = [f'"generator": "golden/generators/smoothing.py", "scipy": "{scipy.__version__}", "seed": {SEED}']
for kind, count in zip([curve, grid, scattered], counts):
    problems = ",\n".join(json.dumps(kind(index), separators=(",", ":")) for index in range(count))
    sections.append(f'"{kind.__name__}": [\n{problems}\n]')
path.write_text("{" + ",\n".join(sections) + "}\n")
