"""The special functions' catalogue. For their golden values, run: python3 golden/generators/special_sample.py"""

import math
from functools import partial

import mpmath
import true_values
from catalogue import HUGE, TINY, Function, around, either_sign, logarithmic, near, negative, uniform, write_golden
from fitting import piece_edges
from mpmath import airyai, airybi, besseli, besselj, erf, erfc, exp, hypot, ncdf, sqrt
from sampling import log_uniform

mpmath.mp.dps = 60
besselk, bessely = partial(true_values.second_kind, "K"), partial(true_values.second_kind, "Y")


def edges(file, tables, others=(), sign=1):
    """Each end of a piece, and each other change of method, with the double on its other side."""
    ends = {end for table in tables.split() for end in piece_edges(f"src/special/tables/{file}.ts", table)}
    points = [point for end in sorted(ends) if end != 0 for point in (math.nextafter(end, -math.inf), end)]
    return [sign * point for point in points] + around(others)


def peers(scipy, gsl=None, *mode):
    """By their names in scipy.special, and in GSL after gsl_sf_."""
    return {
        "scipy": (lambda library, *arguments: getattr(library.special, scipy)(*arguments))
        if isinstance(scipy, str)
        else scipy,
        "gsl": gsl and (lambda call, *arguments: call(f"gsl_sf_{gsl}", *arguments, *mode)),
    }


def bessel(kind, order):
    first = 2 if kind == "J" else 0
    exact = partial(besselj if kind == "J" else bessely, order)
    return Function(
        exact,
        {
            "usual": uniform(0, 30),
            "small": logarithmic(1e-308, 1),
            "large": logarithmic(16, 1e7),
            "huge": logarithmic(1e7, HUGE),
        },
        amplitude=lambda x: hypot(besselj(order, x), bessely(order, x)) if x > first else 0,
        edges=edges("bessel", f"{kind}{order}", [1e6, 1e270, 1e-290]),
        **peers(f"{kind.lower()}{order}", f"bessel_{kind}{order}"),
    )


def modified_bessel(kind, order, is_scaled):
    plain = partial(besseli if kind == "I" else besselk, order)
    scaled = lambda x: plain(x) * exp(-abs(x) if kind == "I" else x)
    large = logarithmic(30, HUGE) if is_scaled else uniform(30, 745)
    return Function(
        scaled if is_scaled else plain,
        {
            "usual": uniform(-30 if kind == "I" else 0, 30),
            "small": logarithmic(1e-3, 2),
            "tiny": logarithmic(1e-308, 1),
            "large": large,
        },
        edges=edges("bessel", f"SCALED_{kind}{order}") if is_scaled else around([0.5, 32]),
        **peers(f"{kind.lower()}{order}{'e' * is_scaled}", f"bessel_{kind}{order}{'_scaled' * is_scaled}"),
    )


def airy(name, derivative):
    table = name.upper() + "_PRIME" * derivative
    position = 2 * (name == "Bi") + derivative
    return Function(
        partial(airyai if name == "Ai" else airybi, derivative=derivative),
        {
            "usual": uniform(-10, 10),
            "positive": uniform(10, 108),
            "negative": negative(6, 1e5),
            "far": negative(1e5, 1e18),
        },
        amplitude=lambda x: hypot(airyai(x, derivative), airybi(x, derivative)) if x < -0.5 else 0,
        edges=[x - 8 for x in edges("airy", table)] + edges("airy", f"SCALED_{table}", [-6]),
        **peers(lambda scipy, x: scipy.special.airy(x)[position], f"airy_{name}{'_deriv' * derivative}", 0),
    )


def fresnel(name, exact):
    return Function(
        exact,
        {"usual": uniform(-6, 6), "small": logarithmic(1e-105, 1), "large": logarithmic(3, 1e20)},
        edges=edges("fresnel", name, [1e17]),
        **peers(lambda scipy, x: scipy.special.fresnel(x)["SC".index(name)]),
    )


def carlson(name, count, exact, widest, principal=None):
    def arguments(low, high, has_zero=False, sign=1):
        def draw(rng):
            values = [log_uniform(rng, low, high) for _ in range(count)]
            return [0.0 if has_zero else values[0], *values[1:-1], sign * values[-1]]

        return draw

    def close(rng):
        centre = log_uniform(rng, 1e-3, 1e3)
        return [centre * (1 + log_uniform(rng, 1e-16, 0.1)) for _ in range(count)]

    regions = {
        "usual": arguments(0.01, 100),
        "close": close,
        "apart": arguments(1e-9, 1e9),
        "a zero": arguments(1e-9, 1e9, True),
        "wide": arguments(*widest),
    }
    if principal:
        regions |= {
            "principal value": arguments(0.01, 100, sign=-1),
            "wide principal value": arguments(*principal, sign=-1),
        }

    def span(*values):
        sizes = [abs(value) for value in values if value]
        return math.log10(max(sizes)) - math.log10(min(sizes))

    return Function(exact, regions, axis=span, **peers(f"ellip{name.lower()}", f"ellint_{name}", 0))


def normal_probability(tail, z):
    return {"L": ncdf, "U": lambda z: ncdf(-z), "C": lambda z: erf(abs(z) / sqrt(2)), "S": lambda z: 2 * ncdf(-abs(z))}[
        tail
    ](z)


def scipy_normal_probability(scipy, tail, z):
    special = scipy.special
    return {
        "L": special.ndtr(z),
        "U": special.ndtr(-z),
        "C": special.erf(abs(z) / 2**0.5),
        "S": 2 * special.ndtr(-abs(z)),
    }[tail]


def gsl_normal_probability(call, tail, z):
    if tail == "C":
        return call("gsl_sf_erf", abs(z) / 2**0.5)
    return call("gsl_cdf_ugaussian_P", {"L": z, "U": -z, "S": -abs(z)}[tail]) * (2 if tail == "S" else 1)


def with_tail(draw):
    return lambda rng: (rng.choice("LUCS"), draw(rng))


def with_order(draw, most=6):
    return lambda rng: (draw(rng), rng.randint(1, most))


POLES = [float(-n) for n in range(12)]
INTEGRALS = "exponential-integral"

FUNCTIONS = {
    "log1p": Function(
        mpmath.log1p,
        {"usual": uniform(-1, 4), "small": either_sign(1e-20, 1), "any": logarithmic(TINY, HUGE)},
        edges=around([-0.001, 0.001]),
        **peers("log1p", "log_1plusx"),
    ),
    "exponentialIntegral": Function(
        true_values.exponential_integral,
        {
            "usual": uniform(0, 30),
            "moderate": either_sign(0.01, 100),
            "any": uniform(-716, 740),
            "small": either_sign(TINY, 1),
            "zero": near([-0.3725074107813666]),
        },
        edges=edges(INTEGRALS, "SCALED_E1") + edges(INTEGRALS, "EI SCALED_EI", sign=-1),
        **peers(lambda scipy, x: scipy.special.exp1(x) if x > 0 else -scipy.special.expi(-x), "expint_E1"),
    ),
    "sineIntegral": Function(
        mpmath.si,
        {"usual": uniform(-30, 30), "moderate": logarithmic(0.01, 1e7), "any": logarithmic(TINY, HUGE)},
        edges=edges(INTEGRALS, "SI", [1e6]),
        **peers(lambda scipy, x: scipy.special.sici(x)[0], "Si"),
    ),
    "cosineIntegral": Function(
        mpmath.ci,
        {"usual": uniform(0, 30), "moderate": logarithmic(0.01, 1e7), "any": logarithmic(TINY, HUGE)},
        amplitude=lambda x: 1 / x if x > 0.5 else 0,
        edges=edges(INTEGRALS, "CI", [1e6]),
        **peers(lambda scipy, x: scipy.special.sici(x)[1], "Ci"),
    ),
    "gammaFunction": Function(
        mpmath.gamma,
        {"usual": uniform(-10, 30), "any": uniform(-180, 171.6), "small": either_sign(1e-308, 1), "poles": near(POLES)},
        edges=around([-0.5, 0.5, 4, 171.6243769563027]),
        **peers("gamma", "gamma"),
    ),
    "logGamma": Function(
        lambda x: mpmath.loggamma(x).real,
        {
            "usual": uniform(0, 30),
            "zeros": near([1, 2], 0.9),
            "any": logarithmic(TINY, 2.55e305),
            "negative": negative(0.1, 1e13),
        },
        amplitude=lambda x: 1 if x < 0 else 0,
        edges=edges("gamma", "LOG_GAMMA", [-0.5]),
        **peers("gammaln", "lngamma"),
    ),
    "digamma": Function(
        partial(true_values.polygamma, order=0),
        {
            "usual": uniform(0, 30),
            "zero": near([1.4616321449683622], 1),
            "any": logarithmic(1e-308, HUGE),
            "negative": negative(1e-3, 1e12),
        },
        amplitude=lambda x: 1 if x < 0 else 0,
        edges=edges("polygamma", "DIGAMMA", [1e-290]),
        **peers("psi", "psi"),
    ),
    "polygamma": Function(
        true_values.polygamma,
        {
            "usual": with_order(uniform(0, 30)),
            "any": with_order(logarithmic(1e-160, 1e60)),
            "negative": with_order(negative(1e-3, 1e5)),
            "poles": with_order(near(POLES)),
            "high order": with_order(uniform(-40, 300), 100),
        },
        amplitude=lambda x, order: 1 if x < 0 else 0,
        edges=[(x, order) for order in (1, 6) for x in around([order + 9, order + 10])],
        scipy=lambda scipy, x, order: scipy.special.polygamma(order, x),
        gsl=lambda call, x, order: call("gsl_sf_psi_n", order, x),
    ),
    "erf": Function(
        erf,
        {"usual": uniform(-4, 4), "moderate": logarithmic(0.01, 7), "small": either_sign(TINY, 1)},
        edges=edges("error-function", "ERF", [-6]),
        **peers("erf", "erf"),
    ),
    "erfc": Function(
        erfc,
        {"usual": uniform(-4, 6), "tail": uniform(6, 27.3), "small": either_sign(1e-20, 1)},
        edges=edges("error-function", "ERFC SCALED_ERFC", [-3]),
        **peers("erfc", "erfc"),
    ),
    "normalCdf": Function(
        normal_probability,
        {
            "usual": with_tail(uniform(-6, 6)),
            "tails": with_tail(uniform(-38.5, 38.5)),
            "small": with_tail(either_sign(TINY, 1)),
        },
        axis=lambda tail, z: abs(z),
        edges=[("U", z) for z in edges("error-function", "NORMAL_UPPER", [-4.5])]
        + [("S", z) for z in around([18**0.5, 40])],
        scipy=scipy_normal_probability,
        gsl=gsl_normal_probability,
    ),
    "dawson": Function(
        true_values.dawson,
        {"usual": uniform(-10, 10), "moderate": logarithmic(0.01, 1e3), "any": logarithmic(TINY, HUGE)},
        edges=edges("error-function", "DAWSON"),
        **peers("dawsn", "dawson"),
    ),
    **{f"bessel{kind}{order}": bessel(kind, order) for kind in "JY" for order in (0, 1)},
    **{
        f"bessel{kind}{order}{'Scaled' * is_scaled}": modified_bessel(kind, order, is_scaled)
        for kind in "IK"
        for order in (0, 1)
        for is_scaled in (False, True)
    },
    **{f"airy{name}{'Prime' * derivative}": airy(name, derivative) for name in ("Ai", "Bi") for derivative in (0, 1)},
    "fresnelS": fresnel("S", mpmath.fresnels),
    "fresnelC": fresnel("C", mpmath.fresnelc),
    "carlsonRC": carlson("RC", 2, true_values.carlson_rc, (TINY, HUGE), (TINY, HUGE)),
    "carlsonRF": carlson("RF", 3, mpmath.elliprf, (TINY, HUGE)),
    "carlsonRD": carlson("RD", 3, lambda x, y, z: true_values.carlson_rj(x, y, z, z), (1e-250, 1e250)),
    "carlsonRJ": carlson("RJ", 4, true_values.carlson_rj, (1e-105, 1e105), (1e-105, 1e105)),
}

if __name__ == "__main__":
    write_golden("special/values", __file__, FUNCTIONS, 8)
