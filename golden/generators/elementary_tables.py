"""Writes the tables of the exponential and the logarithm. Run: python3 golden/generators/elementary_tables.py"""

from kernel_tables import constant, fit, high_and_low, table, write_tables
from mpmath import exp, ln2, log, log1p, mpf, sqrt

EXP_STEPS = 128
LOG_STEPS = 512
LOG_GRID = mpf(2) ** -40  # times an exponent below 2^12, a multiple of this is still exact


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
        table("LOG_SERIES", f"(log(1 + r) - r) / r^2 for |r| <= 2^-9.5, constant term first.", series),
        f"/** The first j of `LOGS`. */\nexport const FIRST_LOG: usize = {first};\n",
        table("LOGS", f"log({LOG_STEPS}/j) for j up to {last}, as a multiple of 2^-40 and the rest.", logs),
    ]


write_tables("src/base/elementary/kernels/exp-tables.ts", __file__, exp_tables())
write_tables("src/base/elementary/kernels/log-tables.ts", __file__, log_tables())
