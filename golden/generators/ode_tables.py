"""Writes the constants of the two Runge-Kutta methods. Run: python3 golden/generators/ode_tables.py

Dormand and Prince's coefficients are the published ones, read from SciPy. The constants of Radau IIA are computed here.
"""

import mpmath
from kernel_tables import write_tables
from mpmath import mp, mpf
from scipy.integrate import DOP853


def table(name, comment, numbers):
    return f"/** {comment} */\nexport const {name}: readonly number[] = {[float(mp.chop(x)) for x in numbers]};\n"


stages = [row[:s] for s, row in enumerate([*DOP853.A[1:], DOP853.B, *DOP853.A_EXTRA], 1)]
write_tables(
    "src/ode/dormand-prince-tables.ts",
    __file__,
    [
        table("NODES", "Stage 12 is the end of the step, and the last three serve the interpolant.", [*DOP853.C, 1, *DOP853.C_EXTRA]),
        table(
            "TABLEAU",
            "Weights of the slopes: 12 for the error of order 5, 12 for that of order 3, and then s for each stage s.",
            [weight for row in [DOP853.E5[:12], DOP853.E3[:12], *stages] for weight in row],
        ),
        table("INTERPOLANT", "Weights of the 16 slopes in each of the interpolant's last four coefficients.", DOP853.D.flat),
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
write_tables(
    "src/ode/radau-tables.ts",
    __file__,
    [
        table("RADAU_POINTS", "The collocation points, as fractions of a step.", nodes),
        table("EIGENVALUES", "γ, α and β, where T⁻¹·A⁻¹·T has the rows (γ, 0, 0), (0, α, -β) and (0, β, α).", [blocks[0, 0], blocks[1, 1], blocks[2, 1]]),
        table("T", "By rows, as are the next two.", T),
        table("T_INVERSE", "T⁻¹.", T**-1),
        table("TO_CUBIC", "Takes the increments at `RADAU_POINTS` to the coefficients of θ, θ² and θ³ in the cubic through them.", to_cubic),
    ],
)
