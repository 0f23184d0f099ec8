"""Draws one subject's errors. Usage: python3 plot.py FILE.png, with the JSON of `plot` in main.ts on standard input."""

import io
import json
import sys

import matplotlib
import numpy

matplotlib.use("Agg")
from matplotlib import pyplot
from PIL import Image

BINS = 60
COLOURS = {"nag-shim": "#0b5cad", "SciPy": "#d97706", "R": "#15803d", "GSL": "#9333ea"}
FLOOR, CEILING = 1e-5, 1e17


def peaks(axis, errors, edges):
    """The greatest error in each bin of the axis, and NaN in an empty bin."""
    result = numpy.full(BINS + 2, numpy.nan)
    numpy.fmax.at(result, numpy.digitize(axis, edges), errors)
    return result[1:-1]


def draw(data):
    figure, panel = pyplot.subplots(figsize=(8, 3.6), layout="constrained")
    edges = numpy.geomspace(*data["range"], BINS + 1)
    for name, series in data["series"].items():
        errors = numpy.clip([CEILING if error is None else error for error in series["errors"]], FLOOR, CEILING)
        if name == "nag-shim":
            panel.plot(series["axis"], errors, ",", color="#9cc3ea", zorder=1)
        heights = peaks(series["axis"], errors, edges)
        panel.stairs(heights, edges, baseline=None, color=COLOURS[name], label=name, lw=1.4)
    panel.axhline(data["budget"], color="#b91c1c", linestyle="--", linewidth=1, label="budget")
    panel.set(xscale="log", yscale="log", xlim=data["range"], xlabel=data["axis"], ylabel=f"error / {data['unit']}")
    panel.set_ylim(bottom=data["budget"] / 1000 if len(data["series"]) == 1 else 0.05)
    panel.set_title(f"{data['title']}: peak error (lines) and our points (dots)", fontsize=11)
    panel.legend(loc="upper left", bbox_to_anchor=(1, 1), frameon=False)
    return figure


image = io.BytesIO()
draw(json.load(sys.stdin)).savefig(image, dpi=100)
Image.open(image).convert("RGB").quantize(64, Image.Quantize.FASTOCTREE).save(sys.argv[1], optimize=True)
