"""Writes the tables of the elementary functions. Run: python3 golden/generators/elementary_tables.py"""

from fitting import constant, polynomial, table, two_parts, write_tables
from kernel_tables import fit, high_and_low
from mpmath import cos, exp, expm1, floor, ln2, log, log1p, mp, mpf, pi, sin, sqrt

EXP_STEPS = 128
LOG_STEPS = 512
LOG_GRID = mpf(2) ** -40  # times an exponent below 2^12, a multiple of this is still exact
LARGEST_ANGLE = 0.86  # π/4 and a phase shift


def remainder_fit(remainder, at_zero, radius, terms):
    """Fits remainder(r) / r^2 for |r| <= radius."""
    return fit(lambda r: remainder(r) / r**2 if abs(r) > 1e-30 else at_zero, -radius, radius, terms)


def exp_tables():
    step_high, step_low = high_and_low(ln2 / EXP_STEPS, grid=mpf(2) ** -42)
    powers = [part for j in range(EXP_STEPS) for part in high_and_low(2 ** (mpf(j) / EXP_STEPS))]
    series = remainder_fit(lambda r: exp(r) - 1 - r, mpf(0.5), ln2 / (2 * EXP_STEPS), 4)
    return [
        constant("STEPS_PER_UNIT", f"{EXP_STEPS} / log 2.", float(EXP_STEPS / ln2)),
        constant("STEP_HIGH", f"log 2 / {EXP_STEPS} to 35 bits, so that its multiples are exact.", step_high),
        constant("STEP_LOW", "The rest of it.", step_low),
        table("EXP_SERIES", f"(e^r - 1 - r) / r^2 for |r| <= log 2 / {2 * EXP_STEPS}, constant term first.", series),
        table("POWERS_OF_TWO", f"2^(j/{EXP_STEPS}) for j from 0 to {EXP_STEPS - 1}, as high and low parts.", powers),
    ]


def log_tables():
    first, last = round(LOG_STEPS / sqrt(2)), round(LOG_STEPS * sqrt(2))
    ln2_high, ln2_low = high_and_low(+ln2, LOG_GRID)
    logs = [part for j in range(first, last + 1) for part in high_and_low(log(mpf(LOG_STEPS) / j), LOG_GRID)]
    series = remainder_fit(lambda r: log1p(r) - r, mpf(-0.5), sqrt(2) / (2 * LOG_STEPS), 5)
    return [
        constant("LN2_HIGH", "log 2 as a multiple of 2^-40.", ln2_high),
        constant("LN2_LOW", "The rest of it.", ln2_low),
        table("LOG_SERIES", "(log(1 + r) - r) / r^2 for |r| <= 2^-9.5, constant term first.", series),
        constant("FIRST_LOG", "The first j of `LOGS`.", first),
        table("LOGS", f"log({LOG_STEPS}/j) for j up to {last}, as a multiple of 2^-40 and the rest.", logs),
    ]


def trigonometric_tables():
    first = high_and_low(pi / 2, mpf(2) ** -31)[0]
    second = high_and_low(pi / 2 - first, mpf(2) ** -63)[0]
    with mp.workprec(1300):
        digits = [floor(2 / pi * 2 ** (24 * j)) % 2**24 for j in range(1, 51)]
    sine = polynomial(lambda s: (sin(sqrt(s)) / sqrt(s) - 1) / s, 0, LARGEST_ANGLE**2, 2**-60)
    cosine = polynomial(lambda s: (cos(sqrt(s)) - 1 + s / 2) / s**2, 0, LARGEST_ANGLE**2, 2**-60)
    return [
        two_parts("PI", "π.", +pi),
        two_parts("TWO_OVER_PI", "2/π.", 2 / pi),
        constant("HALF_PI_1", "π/2 in three parts. The first two have 32 bits, so their multiples are exact.", first),
        constant("HALF_PI_2", "The second part.", second),
        constant("HALF_PI_3", "The third.", pi / 2 - first - second),
        table("TWO_OVER_PI_DIGITS", "The digits of 2/π in base 2^24, after the point.", list(map(int, digits))),
        table("SINE_SERIES", f"(sin r - r) / r³ in r², for |r| ≤ {LARGEST_ANGLE}.", sine),
        table("COSINE_SERIES", f"(cos r - 1 + r²/2) / r⁴ in r², for |r| ≤ {LARGEST_ANGLE}.", cosine),
    ]


def expm1_tables():
    series = polynomial(lambda x: (expm1(x) - x) / x**2, -0.125, 0.125, 2**-56)
    return [table("EXPM1_SERIES", "(e^x - 1 - x) / x² for |x| ≤ 1/8.", series)]


# A kernel holds every table of a file that it imports, so the one that no kernel needs has a file of its own.
FILES = {"exp": exp_tables, "expm1": expm1_tables, "log": log_tables, "trigonometric": trigonometric_tables}
for name, declarations in FILES.items():
    write_tables(f"src/base/elementary/tables/{name}.ts", __file__, declarations())
