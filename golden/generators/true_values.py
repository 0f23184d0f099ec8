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
    with mp.extraprec(2 * max(0, mpmath.mag(x))):
        return sqrt(pi) / 2 * exp(-x * x) * mpmath.erfi(x)


def exponential_integral(x):
    """E1(x), and its principal value for negative x."""
    return -mpmath.ei(-x)
