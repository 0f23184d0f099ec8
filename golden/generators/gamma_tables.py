"""Writes the tables of the gamma density. Run: python3 golden/generators/gamma_tables.py"""

from kernel_tables import constant, fit, high_and_low, piece, table, write_tables
from mpmath import atanh, log, loggamma, mpf, pi, sqrt

STIRLING_FROM = 6
PIECES_PER_UNIT = 8
SERIES_RADIUS = mpf(1) / 8
HALF_LOG_TWO_PI = log(2 * pi) / 2


def scaled_stirling_error(inverse_square):
    a = 1 / sqrt(inverse_square)
    return a * (loggamma(a) - (a - 0.5) * log(a) + a - HALF_LOG_TWO_PI)


def deviance_series(square):
    v = sqrt(square)
    return 2 * (atanh(v) - v - v**3 / 3) / v**5


def log_factorial_pieces():
    radius = mpf(1) / (2 * PIECES_PER_UNIT)
    for j in range(STIRLING_FROM * PIECES_PER_UNIT + 1):
        centre = mpf(j) / PIECES_PER_UNIT
        yield from piece(lambda a: loggamma(1 + a), centre, max(0, centre - radius), centre + radius)


two_thirds_high, two_thirds_low = high_and_low(mpf(2) / 3)
write_tables(
    "src/distributions/gamma/kernels/tables.ts",
    __file__,
    [
        constant("STIRLING_FROM", "The shape at which Stirling's formula takes over.", STIRLING_FROM),
        constant("HALF_LOG_TWO_PI_LESS_ONE", "log(2π)/2 - 1.", float(HALF_LOG_TWO_PI - 1)),
        table(
            "STIRLING_SERIES",
            "a times the error of Stirling's formula, in powers of 1/a².",
            fit(scaled_stirling_error, 0, mpf(1) / STIRLING_FROM**2, 8),
        ),
        constant("SERIES_RADIUS", "The greatest |v| for `DEVIANCE_SERIES`.", float(SERIES_RADIUS)),
        constant("TWO_THIRDS_HIGH", "2/3.", two_thirds_high),
        constant("TWO_THIRDS_LOW", "The rest of it.", two_thirds_low),
        table(
            "DEVIANCE_SERIES",
            "2(atanh v - v - v³/3) / v⁵, in powers of v².",
            fit(deviance_series, 0, SERIES_RADIUS**2, 8),
        ),
        table(
            "LOG_FACTORIAL_PIECES",
            f"log Γ(1 + a) about each multiple of 1/{PIECES_PER_UNIT} up to `STIRLING_FROM`.",
            log_factorial_pieces(),
        ),
    ],
)
