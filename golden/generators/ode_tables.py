"""Writes the constants of the two Runge-Kutta methods. Run: python3 golden/generators/ode_tables.py

Dormand and Prince's coefficients are the published ones, read from SciPy. They go into straight-line code, which runs
twice as fast as loops over a tableau. The constants of Radau IIA are computed here.
"""

import mpmath
from kernel_tables import write_tables
from mpmath import mp, mpf
from scipy.integrate import DOP853


def combination(weights):
    terms = " + ".join(f"{float(weight)!r} * k[at{f' | {j}' if j else ''}]" for j, weight in enumerate(weights) if weight)
    return terms.replace("+ -", "- ")


def each(*statements):
    return f"for (let i = 0, at = 0; i < n; i++, at += 16) {{ {'; '.join(statements)}; }}\n"


def stage(s, weights):
    stored = f"k[at | {s - 1}] = {'before' if s in (1, 13) else 'slope'}[i]"
    point = each(stored, f"{'next' if s == 12 else 'z'}[i] = y[i] + h * ({combination(weights)})")
    return f"case {s}: {point} {'return' if s == 12 else 'break'};\n"


def function(name, comment, parameters, body, result="void"):
    return f"/** {comment} */\nexport function {name}({parameters}): {result} {{\n{body}}}\n"


def table(name, comment, numbers):
    return f"/** {comment} */\nexport const {name}: readonly number[] = {[float(mp.chop(x)) for x in numbers]};\n"


rows = [*DOP853.A[1:], DOP853.B, *DOP853.A_EXTRA]
write_tables(
    "src/ode/dormand-prince-stages.ts",
    __file__,
    [
        'import type { Slope } from "./stepper.js";\n',
        "// k holds 16 slopes for each component. They are indexed with |, which unlike + needs no test for overflow.\n",
        table("NODES", "Stage 12 is the end of the step, and the last three serve the interpolant.", [*DOP853.C, 1, *DOP853.C_EXTRA]),
        function(
            "evaluateStages",
            "Stages 1 to 11 and then `next`, or stages 13 to 15. `before` is the slope of the stage before, and f works on z and `slope`.",
            "first: 1 | 13, f: Slope, t: number, end: number, y: Float64Array, k: Float64Array, before: Float64Array, z: Float64Array, slope: Float64Array, next: Float64Array",
            "const n = y.length;\nconst h = end - t;\nfor (let stage: number = first; stage < 16; stage++) {\n"
            f"switch (stage) {{\n{''.join(stage(s, row) for s, row in enumerate(rows, 1))}}}\n"
            "f(stage === 11 ? end : t + NODES[stage] * h, z, slope);\n}\n",
        ),
        function(
            "stepError",
            "After stage 12, e²/√(e² + d²/100), for the weighted 2-norms e and d of the errors of order 5 and 3.",
            "h: number, k: Float64Array, weights: Float64Array",
            "const n = weights.length;\nlet fifth = 0;\nlet third = 0;\n"
            + each(
                f"const e = (h * ({combination(DOP853.E5)})) / weights[i]",
                f"const d = (h * ({combination(DOP853.E3)})) / weights[i]",
                "fifth += e * e",
                "third += d * d",
            )
            + "return third === Infinity ? third : fifth === 0 ? 0 : fifth / Math.sqrt(fifth + 0.01 * third);\n",
            "number",
        ),
        function(
            "interpolantTerms",
            "From the `slope` of stage 15, the last four of each component's seven coefficients.",
            "h: number, k: Float64Array, slope: Float64Array, terms: Float64Array",
            "const n = slope.length;\n"
            + each("k[at | 15] = slope[i]", *(f"terms[7 * i + {3 + j}] = h * ({combination(row)})" for j, row in enumerate(DOP853.D))),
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
