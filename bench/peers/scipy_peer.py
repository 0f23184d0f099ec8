"""SciPy and NumPy as peers: scipy_peer.py FOLDER PROBLEM. See ../exchange.ts."""
import os
import sys
import time
from pathlib import Path

import numpy as np
from scipy import interpolate, linalg, special, stats

BLAS = "-".join(filter(None, ["OpenBLAS", os.environ.get("OPENBLAS_CORETYPE")]))


def gamma(x, shape, scale):
    return {"SciPy": lambda: stats.gamma.pdf(x, shape, scale=scale)}


def quantile(p):
    out = np.empty_like(p)
    return {"SciPy": lambda: special.ndtri(p, out=out)}


def chi_squared(x, df):
    return {"SciPy": lambda: special.chdtr(df, x)}


def chi_squared_quantile(x, df):
    return {"SciPy": lambda: 2 * special.gammaincinv(df / 2, x)}


def multivariate(x, mean, covariance):
    n = len(mean)
    points, covariance = x.reshape(-1, n), covariance.reshape(n, n)

    def by_triangular_solve():
        factor = linalg.cholesky(covariance, lower=True, check_finite=False)
        z = linalg.blas.dtrsm(1.0, factor, (points - mean).T, lower=1, overwrite_b=1)
        constant = np.log(np.diag(factor)).sum() + n / 2 * np.log(2 * np.pi)
        return -0.5 * np.einsum("ij,ij->j", z, z) - constant

    if "OPENBLAS_CORETYPE" in os.environ:
        return {BLAS: by_triangular_solve}
    return {
        "OpenBLAS": by_triangular_solve,
        "SciPy": lambda: stats.multivariate_normal.logpdf(points, mean, covariance),
    }


def curve(x, y, w, knots):
    return {"FITPACK": lambda: interpolate.splrep(x, y, w, t=knots[4:-4], task=-1)[1][: len(knots) - 4]}


def derivatives(knots, c, x):
    def by_pieces():
        pieces = interpolate.PPoly.from_spline((knots, np.r_[c, np.zeros(4)], 3))
        return np.stack([pieces(x, order) for order in range(4)], axis=1)

    return {"SciPy": by_pieces}


def surface(x, y, z, w, knots):
    interior, box = knots[4:-4], [x.min(), x.max(), y.min(), y.max()]
    return {"FITPACK": lambda: interpolate.LSQBivariateSpline(x, y, z, interior, interior, w, box).get_coeffs()}


def smooth_curve(x, y, w, s):
    def fit():
        knots, c, _ = interpolate.splrep(x, y, w, s=s[0])
        return c[: len(knots) - 4]

    return {"FITPACK": fit}


def smooth_grid(x, z, s):
    return {"FITPACK": lambda: interpolate.RectBivariateSpline(x, x, z.reshape(len(x), -1), s=s[0]).get_coeffs()}


def smooth_surface(x, y, z, w, s):
    return {"FITPACK": lambda: interpolate.bisplrep(x, y, z, w, s=s[0], nxest=40, nyest=40)[2]}


def hermite(x, f, d, px):
    curve = interpolate.CubicHermiteSpline(x, f, d)
    return {"SciPy": lambda: curve(px)}


def by_columns(a):
    return a.reshape(round(len(a) ** 0.5), -1).T


def lu(a):
    return {BLAS: lambda: linalg.lapack.dgetrf(by_columns(a))[0].T}


def eigen(a):
    def by(driver):
        return lambda: getattr(linalg.lapack, driver)(by_columns(a), lower=1)[0]

    return {f"{BLAS}-{driver}": by(driver) for driver in ("dsyev", "dsyevd")}


def fourier(z):
    return {"NumPy": lambda: np.fft.fft(z.view(complex), norm="ortho")}


def best_time(method):
    times, end = [], time.perf_counter() + 0.3
    while len(times) < 2 or time.perf_counter() < end:
        start = time.perf_counter()
        answer = method()
        times.append(time.perf_counter() - start)
    return min(times), answer


folder, problem = Path(sys.argv[1]), globals()[sys.argv[2]]
for label, method in problem(**{path.stem: np.fromfile(path) for path in folder.glob("*.f64")}).items():
    seconds, answer = best_time(method)
    answer.tofile(folder / f"{label}.answer")
    print(label, seconds)
