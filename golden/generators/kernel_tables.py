"""What the generators of kernel tables share: polynomial fits, and AssemblyScript output."""

import subprocess
from pathlib import Path

import mpmath
from mpmath import mp

ROOT = Path(__file__).resolve().parents[2]
PIECE_TERMS = 10
mp.dps = 80


def high_and_low(value, grid=None):
    """Two doubles that add up to `value`. With a `grid`, the first is a multiple of it."""
    high = float(value if grid is None else mpmath.nint(value / grid) * grid)
    return [high, float(value - high)]


def fit(function, low, high, terms):
    """The polynomial that interpolates `function` at Chebyshev's nodes, as doubles from the constant term up."""
    angles = (mpmath.pi * (k + 0.5) / terms for k in range(terms))
    nodes = [(low + high + (high - low) * mpmath.cos(angle)) / 2 for angle in angles]
    powers = mpmath.matrix([[node**j for j in range(terms)] for node in nodes])
    return [float(c) for c in mpmath.lu_solve(powers, [function(node) for node in nodes])]


def piece(function, centre, low, high, leading=0):
    """
    A row for src/base/elementary/kernels/pieces.ts: function(centre) in two parts, then the coefficients of P in
    function(centre + d) = function(centre) + d (leading + P(d)), for centre + d between `low` and `high`.
    """
    at_centre = function(centre)

    def slope(d):
        return (function(centre + d) - at_centre) / d - leading

    return high_and_low(at_centre) + fit(slope, low - centre, high - centre, PIECE_TERMS)


def constant(name, comment, value):
    return f"/** {comment} */\nexport const {name}: {'usize' if isinstance(value, int) else 'f64'} = {value!r};\n"


def table(name, comment, values):
    return f"/** {comment} */\nexport const {name}: usize = memory.data<f64>([{', '.join(map(repr, values))}], 16);\n"


def write_tables(path, generator, declarations):
    header = (
        f"// Written by golden/generators/{Path(generator).name} with mpmath {mpmath.__version__} at {mp.dps} digits.\n"
        "// biome-ignore-all lint/suspicious/noApproximativeNumericConstant: tables hold literals\n"
    )
    (ROOT / path).write_text("\n".join([header, *declarations]))
    subprocess.run(["npx", "biome", "format", "--write", path], cwd=ROOT, check=True)
