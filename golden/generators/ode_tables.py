"""Writes the constants of the two Runge-Kutta methods. Run: python3 golden/generators/ode_tables.py

Dormand and Prince's coefficients are the published ones, read from SciPy. They go into straight-line code, which runs
twice as fast as loops over a tableau. The constants of Radau IIA are computed here.
"""

import mpmath
from kernel_tables import write_tables
from mpmath import mp, mpf
from scipy.integrate import DOP853


def combination(weights):
    terms = " + ".join(f"{float(weight)!r} * k{j}[i]" for j, weight in enumerate(weights) if weight)
    return terms.replace("+ -", "- ")


def each(statement):
    return f"for (let i = 0; i < y.length; i++) {statement};\n"


def stage(s, node, weights):
    time = "end" if node == 1 else f"t + {float(node)!r} * h"
    return each(f"z[i] = y[i] + h * ({combination(weights)})") + f"f({time}, z, k{s});\n"


def function(name, comment, parameters, body):
    slopes = "".join(f"const k{j} = k[{j}];\n" for j in range(16) if f"k{j}[" in body or f"k{j})" in body)
    return f"/** {comment} */\nexport function {name}({parameters}): void {{\n{slopes}{body}}}\n"


ARRAYS = "y: Float64Array, k: readonly Float64Array[], z: Float64Array"
write_tables(
    "src/ode/dormand-prince-stages.ts",
    __file__,
    [
        'import type { Slope } from "./stepper.js";\n',
        function(
            "stepStages",
            "From k[0] = f(t, y), k[1] to k[11]; then the new y in z, and its errors per unit step by the formulas of order 5 and 3.",
            f"f: Slope, t: number, end: number, {ARRAYS}, fifth: Float64Array, third: Float64Array",
            "const h = end - t;\n"
            + "".join(stage(s, DOP853.C[s], DOP853.A[s]) for s in range(1, 12))
            + each(f"z[i] = y[i] + h * ({combination(DOP853.B)})")
            + each(f"fifth[i] = {combination(DOP853.E5)}")
            + each(f"third[i] = {combination(DOP853.E3)}"),
        ),
        function(
            "interpolationStages",
            "From k[12], the slope at the end, k[13] to k[15]; then the last four coefficients of the interpolant.",
            f"f: Slope, t: number, h: number, {ARRAYS}, terms: Float64Array",
            "".join(stage(13 + s, DOP853.C_EXTRA[s], DOP853.A_EXTRA[s]) for s in range(3))
            + "".join(each(f"terms[7 * i + {3 + j}] = h * ({combination(row)})") for j, row in enumerate(DOP853.D)),
        ),
    ],
)

# Collocation at the Radau points: A maps the slopes there to the increments.
nodes = [(4 - mp.sqrt(6)) / 10, (4 + mp.sqrt(6)) / 10, mpf(1)]
powers = mpmath.matrix([[c**k for k in range(3)] for c in nodes])
A = mpmath.matrix([[c ** (k + 1) / (k + 1) for k in range(3)] for c in nodes]) * powers**-1
values, vectors = mp.eig(A**-1)
lower, real, _ = sorted(range(3), key=lambda j: values[j].imag)
columns = [[vectors[i, j] / vectors[2, j] for i in range(3)] for j in (real, lower)]
T = mpmath.matrix([[u.real, v.real, v.imag] for u, v in zip(*columns)])
blocks = T**-1 * A**-1 * T
# The slope at the start of the step, less that of the cubic through the increments, measures the error.
to_cubic = mpmath.matrix([[c ** (k + 1) for k in range(3)] for c in nodes]) ** -1


def table(name, comment, numbers):
    return f"/** {comment} */\nexport const {name}: readonly number[] = {[float(mp.chop(x)) for x in numbers]};\n"


write_tables(
    "src/ode/radau-tables.ts",
    __file__,
    [
        table("NODES", "The Radau points of a step.", nodes),
        table("EIGENVALUES", "γ, α and β, where T⁻¹·A⁻¹·T has the rows (γ, 0, 0), (0, α, -β) and (0, β, α).", [blocks[0, 0], blocks[1, 1], blocks[2, 1]]),
        table("T", "By rows, as are the next two.", T),
        table("T_INVERSE", "T⁻¹.", T**-1),
        table("TO_CUBIC", "Takes the increments at `NODES` to the coefficients of θ, θ² and θ³ in the cubic through them.", to_cubic),
    ],
)
