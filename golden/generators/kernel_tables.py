"""What the generators of kernel tables share: polynomial fits, and AssemblyScript output."""

import subprocess
from pathlib import Path

import mpmath
from mpmath import mp, mpf

ROOT = Path(__file__).resolve().parents[2]
mp.dps = 80


def high_and_low(value, grid=None):
    """Two doubles that add up to `value`. With a `grid`, the first is a multiple of it."""
    high = float(value if grid is None else mpmath.nint(value / grid) * grid)
    return [high, float(value - high)]


def fit(function, low, high, terms):
    """The polynomial that interpolates `function` at Chebyshev's nodes, as doubles from the constant term up."""
    return [float(c) for c in reversed(mpmath.chebyfit(function, [low, high], terms))]


def fit_slope(function, centre, low, high, terms):
    """Fits P in function(centre + d) = function(centre) + d P(d), for centre + d between `low` and `high`."""
    at_centre = function(centre)

    def slope(d):
        return (function(centre + d) - at_centre) / d if abs(d) > mpf(10) ** -40 else mpmath.diff(function, centre)

    return fit(slope, low - centre, high - centre, terms)


def constant(name, comment, value):
    return f"/** {comment} */\nexport const {name}: f64 = {value!r};\n"


def table(name, comment, values):
    return f"/** {comment} */\nexport const {name}: usize = memory.data<f64>([{', '.join(map(repr, values))}], 16);\n"


def write_tables(path, generator, declarations):
    header = (
        f"// Written by golden/generators/{Path(generator).name} with mpmath {mpmath.__version__} at {mp.dps} digits.\n"
        "// biome-ignore-all lint/suspicious/noApproximativeNumericConstant: tables hold literals\n"
    )
    (ROOT / path).write_text("\n".join([header, *declarations]))
    subprocess.run(["npx", "biome", "format", "--write", path], cwd=ROOT, check=True)
