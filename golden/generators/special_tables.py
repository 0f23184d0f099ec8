"""Writes the tables of the special functions. Run: python3 golden/generators/special_tables.py [NAME...]"""

import sys
from functools import partial

import mpmath
from fitting import pieces, polynomial, table, two_parts, write_tables
from mpmath import (
    airyai,
    airybi,
    besseli,
    besselj,
    besselk,
    bessely,
    erf,
    erfc,
    exp,
    expj,
    log,
    loggamma,
    mpf,
    pi,
    sqrt,
)
from true_values import dawson, exponential_integral


def series(name, comment, function, low, high):
    """A correction that is multiplied by its variable and added to 1, so its error may grow as the range shrinks."""
    return table(name, comment, polynomial(function, low, high, 2**-58 / high))


def series_in_square(name, comment, function, reach):
    """The same for an even function, in the square of its variable."""
    return series(name, comment, lambda s: function(sqrt(s)), 0, mpf(reach) ** 2)


def modulus_and_phase(name, variable, start, wave):
    """Two series in 1/v² for a `wave` of v ≥ start that tends to 1: it is (1 + MODULUS/v²)·exp(i·PHASE/v)."""
    modulus = series_in_square(
        f"{name}_MODULUS",
        f"In 1/{variable}², for {variable} ≥ {start}.",
        lambda t: (abs(wave(1 / t)) - 1) / t**2,
        1 / start,
    )
    phase = polynomial(lambda s: mpmath.arg(wave(1 / sqrt(s))) / sqrt(s), 0, 1 / start**2, 2**-58 * start)
    return [modulus, table(f"{name}_PHASE", "Likewise.", phase)]


def gamma_tables():
    def stirling(s):
        x = 1 / sqrt(s)
        return x * (loggamma(x) - (x - 0.5) * log(x) + x - log(2 * pi) / 2)

    return [
        table("LOG_GAMMA", "log Γ(x) on [1/8, 256).", pieces(loggamma, 1 / 8, 256, 1 / 32, 32, centres=[1, 2])),
        table("STIRLING_SERIES", "x·δ(x) in 1/x², for x ≥ 4.", polynomial(stirling, 0, 1 / 16, 2**-58)),
        two_parts("HALF_LOG_TWO_PI", "½·log 2π.", log(2 * pi) / 2),
        two_parts("LOG_PI", "log π.", log(pi)),
    ]


def polygamma_tables():
    def remainder(t):
        return (mpmath.digamma(1 / t) + log(t) + t / 2) / t**2

    zero = mpmath.findroot(mpmath.digamma, 1.46)
    bernoulli = [mpmath.bernoulli(2 * m) / mpmath.factorial(2 * m) for m in range(1, 13)]
    return [
        table("DIGAMMA", "ψ(x) on [1, 8).", pieces(mpmath.digamma, 1, 8, 1 / 8, 1 / 2, centres=[zero])),
        series_in_square("DIGAMMA_SERIES", "x²·(ψ(x) - log x + 1/2x) in 1/x², for x ≥ 8.", remainder, 1 / 8),
        table("BERNOULLI_TERMS", "B(2m) / (2m)! from m = 1.", list(map(float, bernoulli))),
    ]


def error_function_tables():
    return [
        table("ERF", "erf x on [0, 6).", pieces(erf, 0, 6, 1 / 16, 1 / 2, centres=[0])),
        table("NORMAL_UPPER", "P(Z ≥ z) on [0, 9/2).", pieces(lambda z: mpmath.ncdf(-z), 0, 4.5, 1 / 8)),
        table("ERFC", "erfc x on [0, 3).", pieces(erfc, 0, 3, 1 / 8)),
        table("SCALED_ERFC", "exp(x²)·erfc x on [3, 28).", pieces(lambda x: exp(x * x) * erfc(x), 3, 28, 1 / 2, 4)),
        two_parts("ROOT_HALF", "√½.", sqrt(0.5)),
        table("DAWSON", "Dawson's integral F(x) on [0, 8).", pieces(dawson, 0, 8, 1 / 4, 1 / 2, centres=[0])),
        series_in_square(
            "DAWSON_SERIES", "x²·(2x·F(x) - 1) in 1/x², for x ≥ 8.", lambda t: (2 * dawson(1 / t) / t - 1) / t**2, 1 / 8
        ),
    ]


def exponential_integral_tables():
    def scaled(x):
        return exp(x) * exponential_integral(x)

    def entire(x):
        return (exponential_integral(x) + log(abs(x)) + mpmath.euler) / x

    def wave(x):
        return -1j * x * expj(-x) * mpmath.e1(-1j * x)

    zero = mpmath.findroot(mpmath.ei, 0.37)
    return [
        two_parts("EULER", "Euler's γ.", +mpmath.euler),
        series("E1_SERIES", "(E1(x) + log |x| + γ) / x, for |x| ≤ 1/4.", entire, -0.25, 0.25),
        table("SCALED_E1", "e^x·E1(x) on [1/4, 64).", pieces(scaled, 0.25, 64, 1 / 16, 8)),
        table("EI", "Ei(x) on [1/4, 1).", pieces(mpmath.ei, 0.25, 1, 1 / 16, 1 / 8, [zero])),
        table("SCALED_EI", "e^-x·Ei(x) on [1, 64).", pieces(lambda x: -scaled(-x), 1, 64, 1 / 4, 8)),
        series(
            "E1_FAR",
            "x·(x·e^x·E1(x) - 1) in 1/x, for |x| ≥ 64.",
            lambda t: (scaled(1 / t) / t - 1) / t,
            -1 / 64,
            1 / 64,
        ),
        table("SI", "Si(x) on [0, 16).", pieces(mpmath.si, 0, 16, 1 / 2, 1, centres=[0])),
        series_in_square(
            "CI_SERIES",
            "(Ci(x) - log x - γ) / x² in x², for x ≤ 1/2.",
            lambda x: (mpmath.ci(x) - log(x) - mpmath.euler) / x**2,
            0.5,
        ),
        table("CI", "Ci(x) on [1/2, 16).", pieces(mpmath.ci, 0.5, 16, 1 / 8, 1)),
        *modulus_and_phase("CI", "x", 16, wave),
    ]


def bessel_tables():
    def wave(order, x):
        return mpmath.hankel1(order, x) * sqrt(pi * x / 2) * expj((order / 2 + 0.25) * pi - x)

    def near_zero(name, comment, function):
        """In s = x², which is negative for an imaginary x."""
        return series(name, f"{comment} in x², for |x²| ≤ 1/4.", lambda s: function(sqrt(s)).real, -0.25, 0.25)

    def far(order, t):
        x = 1 / abs(t)
        scaled = (
            exp(x) * besselk(order, x) * sqrt(2 * x / pi) if t > 0 else exp(-x) * besseli(order, x) * sqrt(2 * pi * x)
        )
        return (scaled - 1) / t

    def of_order(n):
        return [
            table(f"J{n}", f"J{n}(x) on [1/2, 32).", pieces(partial(besselj, n), 0.5, 32, 1 / 2, 1)),
            table(f"Y{n}", f"Y{n}(x) on [1/2, 32).", pieces(partial(bessely, n), 0.5, 32, 1 / 8, 1)),
            *modulus_and_phase(f"HANKEL{n}", "x", 32, partial(wave, n)),
            table(
                f"SCALED_I{n}",
                f"e^-x·I{n}(x) on [0, 32).",
                pieces(lambda x: exp(-x) * besseli(n, x), 0, 32, 1 / 4, 4, [0]),
            ),
            table(
                f"SCALED_K{n}",
                f"e^x·K{n}(x) on [1/2, 32).",
                pieces(lambda x: exp(x) * besselk(n, x), 0.5, 32, 1 / 8, 4),
            ),
            series(f"K{n}_FAR", f"x·(√(2x/π)·e^x·K{n}(x) - 1) in 1/x, for |x| ≥ 32.", partial(far, n), -1 / 32, 1 / 32),
        ]

    return [
        near_zero("I0_SERIES", "(I0(x) - 1) / x²", lambda x: (besseli(0, x) - 1) / x**2),
        near_zero("I1_SERIES", "(I1(x)/x - ½) / x²", lambda x: (besseli(1, x) / x - 0.5) / x**2),
        near_zero("K0_SERIES", "K0(x) + log x·I0(x)", lambda x: besselk(0, x) + log(x) * besseli(0, x)),
        near_zero(
            "K1_SERIES",
            "(K1(x) - 1/x - log x·I1(x)) / x",
            lambda x: (besselk(1, x) - 1 / x - log(x) * besseli(1, x)) / x,
        ),
        two_parts("ROOT_TWO_OVER_PI", "√(2/π).", sqrt(2 / pi)),
        two_parts("ROOT_HALF_PI", "√(π/2).", sqrt(pi / 2)),
        *of_order(0),
        *of_order(1),
    ]


def airy_tables():
    def wave(derivative, zeta):
        x = mpmath.cbrt(1.5 * zeta) ** 2
        value = airybi(-x, derivative) + 1j * airyai(-x, derivative)
        return value * sqrt(pi) * expj(-zeta - pi / 4) * (1j * x**-0.25 if derivative else x**0.25)

    def of_kind(name, text, function, sign):
        scaled = pieces(lambda x: exp(sign * 2 * x * sqrt(x) / 3) * function(x), 2, 112, 1 / 2, 16)
        return [
            table(name, f"{text}(x - 8) on [2, 10].", pieces(lambda x: function(x - 8), 2, 10.25, 1 / 4, centres=[8])),
            table(f"SCALED_{name}", f"e^{'' if sign > 0 else '-'}ζ·{text}(x) on [2, 112).", scaled),
        ]

    return [
        two_parts("INVERSE_ROOT_PI", "1/√π.", 1 / sqrt(pi)),
        *of_kind("AI", "Ai", airyai, 1),
        *of_kind("BI", "Bi", airybi, -1),
        *of_kind("AI_PRIME", "Ai'", partial(airyai, derivative=1), 1),
        *of_kind("BI_PRIME", "Bi'", partial(airybi, derivative=1), -1),
        *modulus_and_phase("VALUE", "ζ", 9.75, partial(wave, 0)),
        *modulus_and_phase("PRIME", "ζ", 9.75, partial(wave, 1)),
    ]


def fresnel_tables():
    def wave(w):
        x = sqrt(w)
        return 1j * pi * x * expj(-pi * w / 2) * (mpmath.fresnelc(x) - 0.5 + 1j * (mpmath.fresnels(x) - 0.5))

    return [
        two_parts("SIXTH_PI", "π/6.", pi / 6),
        series_in_square(
            "S_SERIES",
            "(S(x)/x³ - π/6) / x⁴ in x⁴, for x ≤ 3/4.",
            lambda w: (mpmath.fresnels(sqrt(w)) / w**1.5 - pi / 6) / w**2,
            0.5625,
        ),
        table("S", "S(x) on [3/4, 3).", pieces(mpmath.fresnels, 0.75, 3, 1 / 8)),
        table("C", "C(x) on [0, 3).", pieces(mpmath.fresnelc, 0, 3, 1 / 8, centres=[0])),
        *modulus_and_phase("FRESNEL", "w", 9, wave),
    ]


TABLES = {
    "gamma": gamma_tables,
    "polygamma": polygamma_tables,
    "error-function": error_function_tables,
    "exponential-integral": exponential_integral_tables,
    "bessel": bessel_tables,
    "airy": airy_tables,
    "fresnel": fresnel_tables,
}

for name in sys.argv[1:] or TABLES:
    write_tables(f"src/special/tables/{name}.ts", __file__, TABLES[name]())
