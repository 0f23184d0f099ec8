"""Fits the polynomials of the normal quantile. Run: python3 golden/generators/normal_tables.py"""

from kernel_tables import constant, piece, table, write_tables
from mpmath import exp, mpf
from true_values import significance_deviate

PIECES_PER_BINADE = 8
BODY_FROM = mpf(2) ** -12
TAIL_FROM, TAIL_TO = mpf(8), mpf(768)  # around -log(BODY_FROM) and -log(2^-1074)


def centres(first, last):
    """The numbers of four significant bits from `first`, a power of two, to `last`."""
    binade = first
    while binade <= last:
        steps = (binade * (1 + mpf(j) / PIECES_PER_BINADE) for j in range(PIECES_PER_BINADE))
        yield from (centre for centre in steps if centre <= last)
        binade *= 2


def pieces(function, first, last, leading):
    """Each piece serves the arguments that round to its centre."""
    grid = list(centres(first, last))
    for before, centre, after in zip([first, *grid], grid, [*grid[1:], last]):
        yield from piece(function, centre, (before + centre) / 2, (centre + after) / 2, leading)


write_tables(
    "src/distributions/normal/kernels/tables.ts",
    __file__,
    [
        constant("BODY_FROM", "The first centre of `BODY_PIECES`.", float(BODY_FROM)),
        table(
            "BODY_PIECES",
            "The z with P(|Z| ≥ z) = w, about each w of four bits up to 1. The slopes leave out a leading -1.",
            pieces(significance_deviate, BODY_FROM, mpf(1), leading=-1),
        ),
        constant("TAIL_FROM", "The first centre of `TAIL_PIECES`.", float(TAIL_FROM)),
        constant("TAIL_TO", "The last.", float(TAIL_TO)),
        table(
            "TAIL_PIECES",
            "The z with P(|Z| ≥ z) = e^-t, about each t of four bits.",
            pieces(lambda t: significance_deviate(exp(-t)), TAIL_FROM, TAIL_TO, leading=0),
        ),
    ],
)
