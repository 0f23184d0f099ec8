"""
The catalogue of probabilities, deviates and their densities. A tail is L or U. To write the golden values, run:
python3 golden/generators/probability_sample.py
"""

import math
from dataclasses import dataclass
from typing import Callable

import mpmath
import tail_values as true
from catalogue import Function, around, logarithmic, uniform, write_golden
from mpmath import exp, fmul, fsub, log, loggamma, mpf, npdf
from sampling import log_uniform

mpmath.mp.dps = 60
LEAST = 1e-290


def in_range(value):
    """An infinite value makes the catalogue draw again."""
    return value if value >= LEAST else mpmath.inf


def depth(rng):
    """How far the log density lies below its peak."""
    return rng.choice([log_uniform(rng, 1e-6, 1), rng.uniform(0, 3), rng.uniform(0, 12), log_uniform(rng, 3, 660), rng.uniform(0, 660)])


def offset(rng, fall, reach=1400):
    """The distance in s from the mode, on either side, at which `fall` reaches a random depth."""
    near, far, wanted = 0, rng.choice([-reach, reach]), depth(rng)
    for _ in range(70):
        middle = (near + far) / 2
        near, far = (middle, far) if fall(middle) < wanted else (near, middle)
    # A very small shape is flat for a long way, so the change of method near the other shape's scale needs its own share.
    return near if abs(near) < 30 or rng.random() < 0.7 else math.copysign(log_uniform(rng, 1e-3, abs(near)), near)


def gamma_point(rng, a):
    return exp(offset(rng, lambda s: a * (math.expm1(min(s, 709)) - s), 709)) * a


def beta_odds(rng, a, b):
    def fall(s):
        share, other, t = (a, b, s) if a < b else (b, a, -s)
        growth = share / (a + b) * math.expm1(min(t, 700))
        return (a + b) * (math.log1p(growth) + max(t - 700, 0)) - share * t

    return exp(offset(rng, fall)) * a / b


@dataclass(frozen=True)
class Continuous:
    """Each callable takes the parameters last."""

    tail: Callable  # of the letter and x
    density: Callable  # of x
    point: Callable  # draws x
    shapes: dict  # by region, draws the parameters
    edges: list  # x and the parameters where the method changes
    scipy: Callable  # the frozen distribution, from scipy.stats
    gsl: str
    letters: str = "LU"
    most: float = 1e308


def probability(d):
    def drawn(shapes):
        def draw(rng):
            parameters = shapes(rng)
            x = float(d.point(rng, *parameters))
            return (rng.choice(d.letters), x, *parameters) if 0 < abs(x) < d.most else draw(rng)

        return draw

    def in_scipy(scipy, letter, x, *parameters):
        frozen = d.scipy(scipy.stats, *parameters)
        return frozen.cdf(x) if letter == "L" else frozen.sf(x)

    return Function(
        lambda *arguments: in_range(d.tail(*arguments)),
        {region: drawn(shapes) for region, shapes in d.shapes.items()},
        axis=lambda letter, x, *parameters: parameters[0],
        edges=[(letter, x, *map(float, rest)) for edge, *rest in d.edges for x in around([edge])[::2] for letter in d.letters],
        scipy=in_scipy,
        gsl=lambda call, letter, *rest: call(f"gsl_cdf_{d.gsl}_{'P' if letter == 'L' else 'Q'}", *rest),
    )


def deviate(d):
    """p is the rounded probability of a drawn point, from which Newton's method finds the root."""
    forward, roots = probability(d), {}

    def problem(letter, x, *parameters):
        root, exact = mpf(x), [mpf(one) for one in parameters]
        value = d.tail(letter, root, *exact)
        p, sign = float(value), 1 if letter == "L" else -1
        if not LEAST < p < 1 - 1e-9:
            return None
        for _ in range(8):
            step = sign * (p - value) / d.density(root, *exact)
            if not abs(step) < 1e-3 * min(abs(root), d.most - root):
                return None
            root += step
            if abs(p - value) < 1e-13 * min(p, 1 - p) and abs(step) < 1e-13 * abs(root):
                roots[letter, p, *parameters] = root
                return (letter, p, *parameters)
            value = d.tail(letter, root, *exact)

    def drawn(region):
        return lambda rng: next(filter(None, (problem(*region(rng)) for _ in range(1000))))

    def root(letter, *rest):
        return roots[letter, *map(float, rest)]

    def in_scipy(scipy, letter, p, *parameters):
        frozen = d.scipy(scipy.stats, *parameters)
        return frozen.ppf(p) if letter == "L" else frozen.isf(p)

    return Function(
        root,
        {name: drawn(region) for name, region in forward.regions.items()},
        amplitude=lambda letter, p, *rest: min(p, 1 - p) / precisely(d.density, root(letter, p, *rest), *rest),
        axis=lambda letter, p, *parameters: p,
        scipy=in_scipy,
        gsl=lambda call, letter, *rest: call(f"gsl_cdf_{d.gsl}_{'P' if letter == 'L' else 'Q'}inv", *rest),
    )


def precisely(function, *arguments):
    with mpmath.workdps(60):
        return function(*arguments)


SHAPES = {"usual": logarithmic(0.3, 50), "large": logarithmic(10, 1e6), "small": logarithmic(1e-3, 1), "tiny": logarithmic(1e-30, 1e-3)}


def alone(draw):
    return lambda rng: (draw(rng),)


def pair(first, second):
    return lambda rng: tuple(rng.sample([SHAPES[first](rng), SHAPES[second](rng)], 2))


def any_shape(rng):
    return SHAPES[rng.choice(list(SHAPES))](rng)


PAIRS = {
    "usual": pair("usual", "usual"),
    "large": pair("large", "large"),
    "usual and large": pair("usual", "large"),
    "small and large": pair("small", "large"),
    "small": pair("small", "small"),
    "any": lambda rng: (any_shape(rng), any_shape(rng)),
}
GAMMA_EDGES = [(1, 1e-5), (1, 0.999), (1, 1), (7.5, 7.5), (15.99, 15.99), (6.4, 16), (32, 16), (800, 2000), (4000, 2000), (1100, 900), (900, 1100)]
GAMMA_EDGES += [(1e-3, 2.5), (15, 3), (39, 99), (159, 99), (8, 2.99), (32, 14.99), (16, 62.9), (1 / 256, 30), (12625, 1e4), (7770, 1e4)]
GAMMA_EDGES += [(99999999, 99999999), (1e8, 1e8)]
BETA_EDGES = [(0.5, 0.3, 0.01), (1e-6, 1e-4, 999999), (0.1, 0.999, 9), (0.1, 1, 9), (0.75, 3, 0.5), (0.3, 15, 35), (0.5, 16, 16), (0.7616, 16, 16)]
BETA_EDGES += [(0.7617, 16, 16), (6.37e-6, 16, 1e6), (6.35e-6, 16, 1e6), (3.24e-5, 16, 1e6), (3.25e-5, 16, 1e6), (0.45, 900, 900)]


def student_tail(letter, t, df):
    outside = true.beta_tail(fmul(t, t, exact=True), df, mpf(0.5), df / 2, True)
    return outside / 2 if (t > 0) == (letter == "U") else 1 - outside / 2


def beta_density(x, a, b):
    return exp(true.beta_log_density(x, 1 - x, a, b)) / (x * (1 - x))


GAMMA = Continuous(
    lambda letter, x, a, b: true.gamma_tail(x, b, a, letter == "U"),
    lambda x, a, b: exp(true.gamma_log_density(x / b, a)) / x,
    lambda rng, a, b: gamma_point(rng, a) * b,
    {name: lambda rng, draw=draw: (draw(rng), log_uniform(rng, 0.1, 10)) for name, draw in SHAPES.items()}
    | {"any scale": lambda rng: (any_shape(rng), log_uniform(rng, 1e-300, 1e300))},
    [(x, a, 1) for x, a in GAMMA_EDGES] + [(1e-250, 0.5, 1), (1e30, 3, 1e30)],
    lambda stats, a, b: stats.gamma(a, scale=b),
    "gamma",
)
CHI_SQUARED = Continuous(
    lambda letter, x, df: true.gamma_tail(x, 2, df / 2, letter == "U"),
    lambda x, df: exp(true.gamma_log_density(x / 2, df / 2)) / x,
    lambda rng, df: 2 * gamma_point(rng, df / 2),
    {"whole": lambda rng: (float(rng.randint(1, 60)),)} | {name: alone(draw) for name, draw in SHAPES.items()},
    [(1.5e-323, 1), (2, 1), (64, 32)],
    lambda stats, df: stats.chi2(df),
    "chisq",
)
STUDENT = Continuous(
    student_tail,
    lambda t, df: exp(true.beta_log_density(t * t, df, mpf(0.5), df / 2)) / abs(t),
    lambda rng, df: rng.choice([-1, 1]) * mpmath.sqrt(df * beta_odds(rng, 0.5, df / 2)),
    {"whole": lambda rng: (float(rng.randint(1, 60)),), "huge": alone(logarithmic(1e6, 1e18))}
    | {name: alone(SHAPES[name]) for name in ("usual", "large", "small")},
    [(1, 1), (2**0.5, 5), (2**0.5, 1e6), (1e80, 3), (2.0**400, 1), (1e289, 1)],
    lambda stats, df: stats.t(df),
    "tdist",
)
F = Continuous(
    lambda letter, f, df1, df2: true.beta_tail(fmul(f, df1, exact=True), df2, df1 / 2, df2 / 2, letter == "U"),
    lambda f, df1, df2: exp(true.beta_log_density(f * df1, df2, df1 / 2, df2 / 2)) / f,
    lambda rng, df1, df2: beta_odds(rng, df1 / 2, df2 / 2) * df2 / df1,
    PAIRS,
    [(1, 5, 7), (1e-80, 3, 4), (1e-320, 0.1, 1e6), (1e307, 1e6, 0.1)],
    lambda stats, df1, df2: stats.f(df1, df2),
    "fdist",
)
BETA = Continuous(
    lambda letter, x, a, b: true.beta_tail(x, fsub(1, x, exact=True), a, b, letter == "U"),
    beta_density,
    lambda rng, a, b: 1 / (1 + 1 / beta_odds(rng, a, b)),
    PAIRS,
    BETA_EDGES,
    lambda stats, a, b: stats.beta(a, b),
    "beta",
    most=1,
)


def counts(mass, rise, mean_of, most_of, regions, frozen, gsl):
    """The letter E asks for the mass. `gsl` gives GSL's name for the distribution, and then its parameters."""

    def exact(letter, k, *parameters):
        if letter == "E":
            return in_range(mass(k, *parameters))
        bounds = mean_of(*parameters), most_of(*parameters)
        return in_range(true.count_tail(k, letter == "U", *bounds, lambda j: mass(j, *parameters), rise(*parameters)))

    def drawn(region):
        def draw(rng):
            variance, least, *parameters = region(rng)
            spread = math.sqrt(2 * depth(rng) * variance) + rng.choice([0, 1, log_uniform(rng, 1, 100)])
            k = round(mean_of(*parameters) + rng.choice([-1, 1]) * spread)
            return (rng.choice("LUE"), max(least, min(k, most_of(*parameters))), *parameters)

        return draw

    def in_gsl(call, letter, k, *parameters):
        name, *rest = gsl(*parameters)
        return call(f"gsl_ran_{name}_pdf" if letter == "E" else f"gsl_cdf_{name}_{'P' if letter == 'L' else 'Q'}", k, *rest)

    return Function(
        exact,
        {name: drawn(region) for name, region in regions.items()},
        axis=lambda letter, k, *parameters: parameters[0],
        scipy=lambda scipy, letter, k, *rest: getattr(frozen(scipy.stats, *rest), {"L": "cdf", "U": "sf", "E": "pmf"}[letter])(k),
        gsl=in_gsl,
    )


def binomial_region(most, chance):
    def draw(rng):
        n, p = round(log_uniform(rng, 1, most)), chance(rng)
        return n * p * (1 - p), 0, n, p

    return draw


def binomial_rise(n, p):
    top, bottom = float(p).as_integer_ratio()
    return lambda k: ((n - k) * top, (k + 1) * (bottom - top))


def poisson_rise(mean):
    top, bottom = float(mean).as_integer_ratio()
    return lambda k: (top, (k + 1) * bottom)


def poisson_region(low, high):
    return lambda rng: (mean := log_uniform(rng, low, high), 0, mean)


def urn_region(low, high):
    def draw(rng):
        n = round(log_uniform(rng, low, high))
        parts = [rng.choice([rng.randint(1, n - 1), math.floor(log_uniform(rng, 1, n))]) for _ in range(2)]
        l, m = (rng.choice([part, n - part]) for part in parts)
        variance = l * m * (n - l) * (n - m) / (n * n * (n - 1))
        return (variance, max(0, l + m - n), n, l, m) if variance <= 1e6 else draw(rng)

    return draw


def correlated(reach, correlation, gap=None):
    def draw(rng):
        x, rho = rng.uniform(-reach, min(reach, 9)), correlation(rng)
        return x, rng.choice([-x, x]) + rng.choice([-1, 1]) * gap(rng) if gap else rng.uniform(-reach, reach), rho

    return draw


def nearly_one(rng):
    return rng.choice([-1, 1]) * (1 - log_uniform(rng, 2e-16, 0.1))


def normal_point(rng):
    mean, sd = rng.uniform(-5, 5), log_uniform(rng, 1e-3, 1e3)
    return mean + sd * rng.choice([-1, 1]) * math.sqrt(2 * depth(rng)), mean, sd


CONTINUOUS = {"gamma": GAMMA, "chiSquared": CHI_SQUARED, "studentT": STUDENT, "f": F, "beta": BETA}
FUNCTIONS = {
    **{f"{name}Cdf": probability(d) for name, d in CONTINUOUS.items()},
    **{f"{name}Quantile": deviate(d) for name, d in CONTINUOUS.items()},
    "betaPdf": Function(
        lambda x, a, b: in_range(beta_density(x, a, b)),
        {name: lambda rng, draw=draw: draw(rng)[1:] for name, draw in probability(BETA).regions.items()},
        axis=lambda x, a, b: a,
        scipy=lambda scipy, x, a, b: float(exp(scipy.stats.beta.logpdf(x, a, b))),
        gsl=lambda call, *rest: call("gsl_ran_beta_pdf", *rest),
    ),
    "binomial": counts(
        lambda k, n, p: exp(true.log_choose(n, k) + k * log(p) + (n - k) * mpmath.log1p(-p)),
        binomial_rise,
        lambda n, p: n * p,
        lambda n, p: n,
        {
            "usual": binomial_region(200, uniform(0, 1)),
            "large": binomial_region(4e6, uniform(0, 1)),
            "rare": binomial_region(2e9, logarithmic(1e-12, 1e-4)),
            "nearly sure": binomial_region(2e9, lambda rng: 1 - log_uniform(rng, 1e-12, 1e-4)),
        },
        lambda stats, n, p: stats.binom(n, p),
        lambda n, p: ("binomial", p, n),
    ),
    "poisson": counts(
        lambda k, mean: exp(k * log(mean) - mean - loggamma(k + 1)),
        poisson_rise,
        lambda mean: mean,
        lambda mean: math.inf,
        {"usual": poisson_region(0.1, 100), "large": poisson_region(100, 1e6), "small": poisson_region(1e-30, 0.1)},
        lambda stats, mean: stats.poisson(mean),
        lambda mean: ("poisson", mean),
    ),
    "hypergeometric": counts(
        true.hypergeometric_mass,
        lambda n, l, m: lambda k: ((l - k) * (m - k), (k + 1) * (n - l - m + k + 1)),
        lambda n, l, m: l * m / n,
        lambda n, l, m: min(l, m),
        {"usual": urn_region(2, 500), "large": urn_region(500, 1e7)},
        lambda stats, n, l, m: stats.hypergeom(n, m, l),
        lambda n, l, m: ("hypergeometric", m, n - m, l),
    ),
    "normalPdf": Function(
        lambda x, mean, sd: in_range(npdf(x, mean, sd)),
        {"usual": normal_point, "any scale": lambda rng: [one * scale for scale in [log_uniform(rng, 1e-300, 1e280)] for one in normal_point(rng)]},
        axis=lambda x, mean, sd: abs(x - mean) / sd,
        scipy=lambda scipy, *rest: scipy.stats.norm.pdf(*rest),
        gsl=lambda call, x, mean, sd: call("gsl_ran_gaussian_pdf", x - mean, sd),
    ),
    "bivariateNormalCdf": Function(
        lambda *rest: in_range(true.bivariate_normal(*rest)),
        {
            "usual": correlated(4, uniform(-1, 1)),
            "tails": correlated(36, uniform(-1, 1)),
            "strong correlation": correlated(10, nearly_one),
            "near a diagonal": correlated(36, lambda rng: rng.choice([nearly_one(rng), rng.uniform(-1, 1)]), logarithmic(1e-14, 1)),
        },
        axis=lambda x, y, rho: max(abs(x), abs(y)),
        scipy=lambda scipy, x, y, rho: scipy.stats.multivariate_normal.cdf([x, y], cov=[[1, rho], [rho, 1]], allow_singular=True),
    ),
}

if __name__ == "__main__":
    write_golden("probabilities/values", __file__, FUNCTIONS, 16)
