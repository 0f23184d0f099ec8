"""Writes the tables of the special functions. Run: python3 golden/generators/special_tables.py [NAME...]"""

import sys

from fitting import constant, pieces, polynomial, table, two_parts, write_tables
from mpmath import erf, erfc, exp, log, loggamma, pi, sqrt


def gamma_tables():
    def stirling(s):
        x = 1 / sqrt(s)
        return x * (loggamma(x) - (x - 0.5) * log(x) + x - log(2 * pi) / 2)

    return [
        table("LOG_GAMMA", "log Γ(x) on [1/2, 16).", pieces(loggamma, 0.5, 16, 1 / 8, 2, zeros=[1, 2])),
        table("STIRLING_SERIES", "x·δ(x) in 1/x², for x ≥ 4.", polynomial(stirling, 0, 1 / 16, 2**-58)),
        two_parts("HALF_LOG_TWO_PI", "½·log 2π.", log(2 * pi) / 2),
        two_parts("LOG_PI", "log π.", log(pi)),
    ]


def error_function_tables():
    return [
        table("ERF_SERIES", "erf(x)/x - 1 in x², for |x| ≤ 1/2.", polynomial(lambda s: erf(sqrt(s)) / sqrt(s) - 1, 0, 0.25, 2**-57)),
        table("ERFC", "erfc x on [0, 3).", pieces(erfc, 0, 3, 1 / 8)),
        table("SCALED_ERFC", "exp(x²)·erfc x on [3, 28).", pieces(lambda x: exp(x * x) * erfc(x), 3, 28, 1 / 2, 4)),
        two_parts("ROOT_HALF", "√½.", sqrt(0.5)),
    ]


TABLES = {"gamma": gamma_tables, "error-function": error_function_tables}

for name in sys.argv[1:] or TABLES:
    write_tables(f"src/special/tables/{name}.ts", __file__, TABLES[name]())
