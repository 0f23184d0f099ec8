"""
True tails of distributions, by methods that the library does not use. mpmath's own incomplete functions are slow or fail
at large parameters, so these sum a series of positive terms in integers, with as many more bits as a complement loses.
"""

from fractions import Fraction

import mpmath
from mpmath import exp, inf, log, log1p, loggamma, mp, mpf, ncdf, npdf, sqrt

BITS = 160
NEGLIGIBLE = -900  # a log density below which the outer tail is far below every double
GAUSS_24 = mpmath.calculus.quadrature.GaussLegendre(mp).calc_nodes(4, 120)


def positive_series(first, step, denominator):
    """The sum over n of the products of (first + k step)/(denominator + k) for k below n, at the working precision."""
    one = 1 << mp.prec
    top, rise, bottom = (int(value * one) for value in (first, step, denominator))
    total, term = 0, one
    while term > total >> mp.prec:
        total += term
        term = term * top // bottom
        top, bottom = top + rise, bottom + one
    return mpf(total) / one


def guard_bits(log_density, is_complement, *shapes):
    """A tail is no smaller than about the density over the shapes."""
    return BITS + 2 * max(0, int(log(sum(shapes), 2))) + (max(0, int(-1.45 * log_density)) if is_complement else 0)


def gamma_log_density(x, a):
    """In log x."""
    return a * log(x) - x - loggamma(a)


def gamma_tail(x, scale, a, is_upper):
    rough = gamma_log_density(x / scale, a)
    if rough < NEGLIGIBLE:
        return mpf(is_upper != (x / scale > a))
    with mpmath.workprec(guard_bits(rough, is_upper and (x / scale > a or a < 1), a)):
        lower = exp(gamma_log_density(x / scale, a)) / a * positive_series(x / scale, 0, a + 1)
        return 1 - lower if is_upper else lower


def beta_log_density(u, v, a, b):
    """In the log odds, at the odds u/v."""
    return -a * log1p(v / u) - b * log1p(u / v) + loggamma(a + b) - loggamma(a) - loggamma(b)


def beta_tail(u, v, a, b, is_upper):
    """At the odds u/v, where both are exact."""
    if u > v:
        return beta_tail(v, u, b, a, not is_upper)
    rough = beta_log_density(u, v, a, b)
    if rough < NEGLIGIBLE:
        return mpf(is_upper != (u / v > a / b))
    with mpmath.workprec(guard_bits(rough, is_upper and (u / v > a / b or a < 1), a, b)):
        x = u / (u + v)
        lower = exp(beta_log_density(u, v, a, b)) / a * positive_series((a + b) * x, x, a + 1)
        return 1 - lower if is_upper else lower


def log_choose(n, k):
    return loggamma(n + 1) - loggamma(k + 1) - loggamma(n - k + 1)


def hypergeometric_mass(k, n, l, m):
    return exp(log_choose(m, k) + log_choose(n - m, l - k) - log_choose(n, l))


def outer_sum(start, direction, ratio):
    """The sum of the terms from `start` outwards over the first, where `ratio` gives each next one's as a Fraction."""
    total, term, k = 0, 1 << 2 * BITS, start
    while term > total >> BITS:
        total += term
        factor = ratio(k)
        term, k = term * factor.numerator // factor.denominator, k + direction
    return mpf(total) / (1 << 2 * BITS)


def count_tail(k, is_upper, mean, most, mass, rise):
    """By adding the masses on the side away from the mean. `rise(j)` is mass(j + 1)/mass(j), as a pair."""
    if k >= most:
        return mpf(not is_upper)
    if k + 1 <= mean:
        lower = mass(k) * outer_sum(k, -1, lambda j: Fraction(*reversed(rise(j - 1))))
        return 1 - lower if is_upper else lower
    upper = mass(k + 1) * outer_sum(k + 1, 1, lambda j: Fraction(*rise(j)))
    return upper if is_upper else 1 - upper


def bivariate_normal(x, y, rho):
    """The integral over t up to x of the density times P(Y ≤ y | X = t), which is log-concave, by Gauss's rule."""
    spread = sqrt((1 - rho) * (1 + rho))
    with mpmath.workdps(32):
        def f(t):
            return npdf(t) * ncdf((y - rho * t) / spread)

        def steepness(t):
            z = (y - rho * t) / spread
            return abs(t) + 1 + (abs(rho) / spread * (max(-z, 0) + 1) if z < 12 else 0)

        # From the peak outwards, in panels that end where the conditional probability starts to fall.
        low, high = mpf(-60), x
        for _ in range(45):
            t = (low + high) / 2
            z = (y - rho * t) / spread
            low, high = (t, high) if -t - rho / spread * npdf(z) / ncdf(z) > 0 else (low, t)
        shoulder = (y - 11 * spread) / rho if rho else inf
        total = 0
        for direction in (-1, 1):
            t, panel = low, inf
            while panel > total * 1e-24 and (direction < 0 or t < x):
                end = min(x, t + direction * 8 / steepness(t))
                end = shoulder if min(t, end) < shoulder < max(t, end) else end
                panel = abs(end - t) / 2 * sum(w * f((t + end) / 2 + (end - t) / 2 * node) for node, w in GAUSS_24)
                total, t = total + panel, end
        return total
