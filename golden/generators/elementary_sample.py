"""Golden values of the other elementary functions. Run: python3 golden/generators/elementary_sample.py"""

import math

import mpmath
from catalogue import HUGE, Function, around, either_sign, logarithmic, uniform, write_golden

mpmath.mp.dps = 60

# The double that is nearest a multiple of π/2, and the ends of the first quadrants.
HARD_ANGLES = [6381956970095103 * 2.0**797, *around([k * math.pi / 4 for k in range(1, 5)] + [1e6, -1e6])]
ANGLES = {
    "usual": uniform(-10, 10),
    "moderate": either_sign(1e-9, 1e7),
    "any": either_sign(1e6, HUGE),
    "beside a zero": lambda rng: float(int(logarithmic(1, 1e12)(rng)) * mpmath.pi / 2),
}
HALF_TURNS = {"usual": uniform(-4, 4), "moderate": either_sign(1e-9, 1e17), "tiny": either_sign(1e-300, 1e-200)}
POWERS = {
    "usual": lambda rng: (logarithmic(1e-3, 1e3)(rng), rng.uniform(-100, 100)),
    "any": lambda rng: (logarithmic(1e-300, HUGE)(rng), rng.uniform(-1, 1)),
    "near 1": lambda rng: (rng.uniform(0.99, 1.01), rng.uniform(-1e4, 1e4)),
    "negative": lambda rng: (rng.uniform(-9, 0), rng.randint(-99, 99)),
}

FUNCTIONS = {
    "sin": Function(mpmath.sin, ANGLES, edges=HARD_ANGLES),
    "cos": Function(mpmath.cos, ANGLES, edges=HARD_ANGLES),
    "sinPi": Function(mpmath.sinpi, HALF_TURNS, edges=around([0.25, 0.75, 1, 2**52, 2**53])),
    "cosPi": Function(mpmath.cospi, HALF_TURNS, edges=around([0.25, 0.5, 0.75, 2**52, 2**53])),
    "expm1": Function(
        mpmath.expm1, {"usual": uniform(-60, 60), "small": either_sign(1e-20, 1)}, edges=around([-0.125, 0.125, 50])
    ),
    "pow": Function(mpmath.power, POWERS),
}

write_golden("elementary/others", __file__, FUNCTIONS, 20)
