"""The functions that we approximate, from their definitions, at mpmath's working precision."""

import mpmath
from mpmath import erf, erfc, exp, log, loggamma, mp, mpf, pi, sqrt


def gamma_log_pdf(x, shape, scale):
    # The terms grow like shape·log(shape) and cancel, so their size is added to the precision.
    with mp.extraprec(max(0, mpmath.mag(shape)) + 16):
        t, shape = mpf(x) / scale, mpf(shape)
        return (shape - 1) * log(t) - t - loggamma(shape) - log(scale)


def newton(step, z):
    for _ in range(100):
        change = step(z)
        z += change
        # Convergence is quadratic, so what is left is about the square of this.
        if abs(change) <= abs(z) * mpf(2) ** (-mp.prec // 2 - 8):
            return z
    raise ArithmeticError("Newton's method did not converge")


def twice_density(z):
    return sqrt(2 / pi) * exp(-z * z / 2)


def confidence_deviate(p):
    """z with P(|Z| <= z) = p."""
    if p > 0.5:
        return significance_deviate(1 - mpf(p))
    return newton(lambda z: (p - erf(z / sqrt(2))) / twice_density(z), p * sqrt(pi / 2))


def significance_deviate(p):
    """z with P(|Z| >= z) = p."""
    if p >= 0.5:
        return confidence_deviate(1 - mpf(p))
    target = log(p)

    def step(z):
        tails = erfc(z / sqrt(2))
        return (log(tails) - target) * tails / twice_density(z)

    return newton(step, sqrt(-2 * target - log(1 - pi * target)))


def lower_deviate(p):
    """z with P(Z <= z) = p."""
    return -significance_deviate(2 * mpf(p)) if p < 0.5 else confidence_deviate(2 * mpf(p) - 1)


DEVIATES = {
    "lower": lower_deviate,
    "upper": lambda p: -lower_deviate(p),
    "confidence": confidence_deviate,
    "significance": significance_deviate,
}


def dawson(x):
    return x * mpmath.hyp1f1(1, 1.5, -x * x) if abs(x) < 1e9 else mpmath.hyp2f0(1, 0.5, 1 / (x * x)) / (2 * x)


def exponential_integral(x):
    """E1(x), and its principal value for negative x."""
    return -mpmath.ei(-x)


def polygamma(x, order):
    """mpmath's own has an absolute error, and for negative x it takes time in proportion."""
    with mp.extraprec(order * max(0, mpmath.mag(x)) + 100):
        if x > -50:
            return mpmath.psi(order, x)
        # Each derivative of cot is a polynomial in cot, lowest power first.
        terms = [0, 1]
        for _ in range(order):
            slopes = [k * term for k, term in enumerate(terms)][1:]
            terms = [-a - b for a, b in zip(slopes + [0, 0], [0, 0] + slopes)]
        cotangent = mpmath.cospi(x) / mpmath.sinpi(x)
        return (-1) ** order * mpmath.psi(order, 1 - x) - pi ** (order + 1) * mpmath.polyval(terms[::-1], cotangent)


def carlson_rj(x, y, z, p):
    """The principal value is the real part beside the cut. mpmath's steps cancel as many bits as the arguments span."""
    sizes = [mpmath.mag(one) for one in (x, y, z, p) if one]
    with mp.extraprec(max(sizes) - min(sizes)):
        return mpmath.elliprj(x, y, z, p if p > 0 else mpmath.mpc(p, -p * mp.eps), integration=0).real


def carlson_rc(x, y):
    """From the closed forms."""
    if x <= y:
        return mpmath.atan2(sqrt(y - x), sqrt(x)) / sqrt(y - x) if x < y else 1 / sqrt(x)
    return mpmath.asinh(sqrt((x - y) / y if y > 0 else x / -y)) / sqrt(x - y)


def second_kind(kind, order, x):
    """Y or K of order 0 or 1. Below 100 by the series, since mpmath takes a slow limit there."""
    if x > 100:
        return (mpmath.bessely if kind == "Y" else mpmath.besselk)(order, x)
    with mp.extraprec(int(3 * x) + 20):
        square = x * x / (-4 if kind == "Y" else 4)
        k, term, weight, total = 0, (x / 2) ** order, log(x / 2) + mpmath.euler - mpf(order) / 2, 0
        while k < x or abs(term) > mp.eps:
            total += term * weight
            k += 1
            term *= square / (k * (k + order))
            weight -= mpf(2 * k + order) / (2 * k * (k + order))
        return 2 / pi * (total - order / x) if kind == "Y" else 1 / x + total if order else -total
