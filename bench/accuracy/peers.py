"""SciPy, R and GSL on the sweep's points. A peer that is not installed is left out."""

import array
import ctypes
import ctypes.util
import functools
import math
import shutil
import subprocess
import tempfile
from pathlib import Path

try:
    import numpy
    import scipy
    from scipy import special, stats
except ImportError:
    stats = None

GSL_PATH = ctypes.util.find_library("gsl")
MISSING = [
    f"{name} (apt-get install {package})"
    for name, package, found in [
        ("SciPy", "python3-scipy", stats),
        ("R", "r-base-core", shutil.which("Rscript")),
        ("GSL", "libgsl-dev", GSL_PATH),
    ]
    if not found
]

R_PROGRAM = """
files <- commandArgs(TRUE)
v <- matrix(readBin(files[1], "double", file.size(files[1]) / 8), ncol = {columns})
writeBin(suppressWarnings({expression}), files[1])
"""


def in_r(expression, *columns):
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "values"
        path.write_bytes(array.array("d", [value for column in columns for value in column]).tobytes())
        program = R_PROGRAM.format(columns=len(columns), expression=expression)
        subprocess.run(["Rscript", "-e", program.strip().replace("\n", "; "), path], check=True)
        return array.array("d", path.read_bytes())


@functools.cache
def gsl_function(name, *types):
    library = ctypes.CDLL(GSL_PATH)
    library.gsl_set_error_handler_off()
    return ctypes.CFUNCTYPE(ctypes.c_double, *types)((name, library))


def call_gsl(name, *arguments):
    return gsl_function(name, *(ctypes.c_double if isinstance(one, float) else ctypes.c_int for one in arguments))(
        *arguments
    )


def in_gsl(name, *columns):
    return map(gsl_function(name, *[ctypes.c_double] * len(columns)), *columns)


def installed(in_scipy, r, gsl=None):
    """Each peer's results, with None where one is not finite."""
    results = {}
    if in_scipy and stats:
        with numpy.errstate(all="ignore"):
            results["SciPy"] = in_scipy()
    if r and shutil.which("Rscript"):
        results["R"] = r()
    if gsl and GSL_PATH:
        results["GSL"] = gsl()
    return {name: [float(v) if math.isfinite(v) else None for v in values] for name, values in results.items()}


def point_by_point(in_scipy, gsl, rows):
    """For the peers of a catalogue's `Function`."""
    return installed(
        in_scipy and (lambda: [in_scipy(scipy, *row) for row in rows]),
        None,
        gsl and (lambda: [gsl(call_gsl, *row) for row in rows]),
    )


def gamma(x, shape, scale, as_log):
    return installed(
        lambda: (stats.gamma.logpdf if as_log else stats.gamma.pdf)(x, shape, scale=scale),
        lambda: in_r(f"dgamma(v[, 1], v[, 2], scale = v[, 3], log = {str(as_log).upper()})", x, shape, scale),
        None if as_log else lambda: in_gsl("gsl_ran_gamma_pdf", x, shape, scale),
    )


def normal(tail, p):
    """The peers have no two-sided tails, so they are judged on the one-sided ones alone."""
    signs = [-1 if which == "upper" else 1 for which in tail]

    def signed(values):
        return [sign * value for sign, value in zip(signs, values)]

    return installed(
        lambda: signed(special.ndtri(p)),
        lambda: signed(in_r("qnorm(v[, 1])", p)),
        lambda: signed(in_gsl("gsl_cdf_ugaussian_Pinv", p)),
    )
