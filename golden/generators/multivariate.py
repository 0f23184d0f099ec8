"""Writes golden/multivariate/*.json. Run: python3 golden/generators/multivariate.py [FOLDER [REPEATS]]

Full-rank cases are solved at the exact doubles. A singular covariance is B·Bᵀ for an exact B of full column rank, so
its pseudo-determinant is det BᵀB, and its quadratic form is that of the least-squares solution of B·z = x - mean.
"""

import json
import random
import sys
from pathlib import Path

import mpmath
from mpmath import log, matrix, mp, mpf, pi, sqrt

SEED = 20261220
DIGITS = 1500  # BᵀB spans up to 600 orders of magnitude, and its inverse as many
CONDITION_DIGITS = 40
mp.dps = DIGITS
rng = random.Random(SEED)


def gaussian(rows, columns):
    return matrix([[rng.gauss(0, 1) for _ in range(columns)] for _ in range(rows)])


def deviations(n, decades, exact=False):
    """Their squares span 10^-decades to 10^decades. Powers of two leave small integers exact."""
    exponents = [rng.uniform(-decades, decades) / 2 for _ in range(n)]
    return [mpf(2) ** round(e * 3.3219) if exact else mpf(10**e) for e in exponents]


def lower_triangle(a):
    return [[float(a[i, j]) for j in range(i + 1)] for i in range(a.rows)]


def from_triangle(rows, symmetric):
    a = matrix(len(rows))
    for i, row in enumerate(rows):
        for j, value in enumerate(row):
            a[j, i] = value if symmetric else 0
            a[i, j] = value
    return a


def condition(covariance, rank):
    """Of the correlation matrix, over its positive eigenvalues."""
    live = [i for i in range(covariance.rows) if covariance[i, i] > 0]
    with mp.workdps(CONDITION_DIGITS):
        scale = {i: sqrt(covariance[i, i]) for i in live}
        correlation = matrix([[covariance[i, j] / (scale[i] * scale[j]) for j in live] for i in live])
        values = sorted(mp.eigsy(correlation, eigvals_only=True), reverse=True)
        return float(values[0] / values[rank - 1])


def case(name, form, stored, root):
    """`root` is B. The points are the mean, two on the support, and two that are off it if B is not square."""
    n, rank = root.rows, root.cols
    covariance = root * root.T
    sizes = [sqrt(covariance[i, i]) for i in range(n)]
    mean = [float(size * rng.gauss(0, 2)) for size in sizes]
    offsets = [matrix(n, 1), root * gaussian(rank, 1), 6 * root * gaussian(rank, 1)]
    offsets += [[(size or 1) * rng.gauss(0, spread) for size in sizes] for spread in (0.3, 3)]
    points = [[float(mean[i] + offset[i]) for i in range(n)] for offset in offsets]
    gram = mp.cholesky(root.T * root, tol=mpf(0))
    whitener = gram.T**-1 * gram**-1 * root.T
    forms = [sum(z**2 for z in whitener * (matrix(point) - matrix(mean))) for point in points]
    log_peak = -rank * log(2 * pi) / 2 - sum(log(gram[i, i]) for i in range(rank))
    return {
        "name": name,
        "form": form,
        "lower": stored,
        "mean": mean,
        "points": points,
        "rank": rank,
        "condition": condition(covariance, rank),
        "sumAbsLogVariance": float(sum(abs(2 * log(size)) for size in sizes if size > 0)),
        "quadraticForms": [float(q) for q in forms],
        "logDensities": [float(log_peak - q / 2) for q in forms],
    }


def spread_spectrum(n, columns, decades):
    """A matrix whose singular values, squared, fall evenly through `decades`."""
    with mp.workdps(CONDITION_DIGITS):
        rotation, _ = mp.qr(gaussian(n, n))
    return rotation[:, :columns] * mp.diag([10 ** (-decades * j / (2 * max(1, columns - 1))) for j in range(columns)])


def full_rank_cases():
    for n in (2, 3, 5, 8, 13):
        for spectrum, decades in ((1, 0), (1, 300), (6, 20), (11, 150)):
            root = mp.diag(deviations(n, decades)) * spread_spectrum(n, n, spectrum)
            stored = lower_triangle(root * root.T)
            factor = mp.cholesky(from_triangle(stored, symmetric=True), tol=mpf(0))
            name = f"n {n}, spectrum 1e{spectrum}, variances to 1e±{decades}"
            yield case(name, "covariance", stored, factor)
            if spectrum != 6:
                stored = lower_triangle(factor)
                yield case(name, "cholesky", stored, from_triangle(stored, symmetric=False))
        stored = lower_triangle(mp.diag(deviations(n, 300)) ** 2)
        yield case(f"n {n}", "variances", stored, mp.diag([sqrt(row[-1]) for row in stored]))
    stored = lower_triangle(matrix([[0.9 ** abs(i - j) for j in range(37)] for i in range(37)]))
    yield case("n 37, autoregressive", "covariance", stored, mp.cholesky(from_triangle(stored, symmetric=True)))


def integer_rows(n, rank, pattern):
    """Rows of small integers: `rank` independent ones, and others that depend on them as `pattern` says."""
    while True:
        sparse = pattern == "blocks"
        rows = [[rng.randint(-4, 4) * (not sparse or i % 2 == j % 2) for j in range(rank)] for i in range(rank)]
        # mpmath's determinant fails on some singular matrices, so it is given a nonsingular neighbour.
        if abs(mp.det(matrix(rows) + mpf(1e-30) * mp.eye(rank))) > 0.5:
            break
    while len(rows) < n:
        a, b = rng.choice(rows), rng.choice(rows)
        if pattern == "generic":
            rows.append([rng.randint(-4, 4) for _ in range(rank)])
        elif pattern == "sums":
            rows.append([p + q for p, q in zip(a, b)])
        elif pattern == "constants" and rng.random() < 0.6:
            rows.append([0] * rank)
        else:
            rows.append([-3 * p for p in a])
    rng.shuffle(rows)
    return matrix(rows)


def singular_case(name, root):
    return case(name, "covariance", lower_triangle(root * root.T), root)


def singular_cases():
    """Unless it is called exact, the covariance is rounded, and the answer is that for B·Bᵀ before rounding."""
    for n, rank in ((2, 1), (3, 2), (6, 3), (9, 7)):
        for pattern in ("generic", "copies", "sums", "blocks", "constants"):
            for decades, exact in ((0, True), (12, False), (150, True), (290, False)):
                root = mp.diag(deviations(n, decades, exact)) * integer_rows(n, rank, pattern)
                name = f"n {n}, rank {rank}, {pattern}, variances to 1e±{decades}{', exact' if exact else ''}"
                yield singular_case(name, root)
        yield singular_case(f"n {n}, rank {rank}, spectrum 1e8", spread_spectrum(n, rank, 8))
    yield singular_case("n 30, rank 11, a sample covariance", gaussian(30, 11))


def write(path, cases):
    origin = f"golden/generators/multivariate.py with mpmath {mpmath.__version__} at {DIGITS} digits, seed {SEED}"
    lines = ",\n".join(json.dumps(entry, ensure_ascii=False, separators=(",", ":")) for entry in cases)
    path.parent.mkdir(exist_ok=True)
    path.write_text(f'{{"origin":"{origin}","cases":[\n{lines}\n]}}\n', encoding="utf-8")


folder = Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).resolve().parents[1] / "multivariate"
repeats = int(sys.argv[2]) if len(sys.argv) > 2 else 1
write(folder / "full-rank.json", [entry for _ in range(repeats) for entry in full_rank_cases()])
write(folder / "singular.json", [entry for _ in range(repeats) for entry in singular_cases()])
