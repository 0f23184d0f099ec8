"""
Draws one subject's errors, or from a list a sheet of functions.
Usage: python3 plot.py FILE.png, with the JSON that main.ts gives on standard input
"""

import io
import json
import sys

import matplotlib
import numpy

matplotlib.use("Agg")
from matplotlib import pyplot
from PIL import Image

BINS = 60
SHEET_COLUMNS = 5
COLOURS = {"nag-shim": "#0b5cad", "SciPy": "#d97706", "R": "#15803d", "GSL": "#9333ea"}
FLOOR, CEILING = 1e-5, 1e17


def peaks(axis, errors, edges):
    """The greatest error in each bin of the axis, and NaN in an empty bin."""
    result = numpy.full(BINS + 2, numpy.nan)
    numpy.fmax.at(result, numpy.digitize(axis, edges), errors)
    return result[1:-1]


def clipped(series, floor=FLOOR, ceiling=CEILING):
    return numpy.clip([ceiling if error is None else error for error in series["errors"]], floor, ceiling)


def draw(data):
    figure, panel = pyplot.subplots(figsize=(8, 3.6), layout="constrained")
    edges = numpy.geomspace(*data["range"], BINS + 1)
    for name, series in data["series"].items():
        errors = clipped(series)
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


def draw_function(panel, data):
    """The points are evenly spaced in the order of their arguments, which span hundreds of decades."""
    axis = numpy.sort(data["series"]["nag-shim"]["axis"])
    edges = numpy.linspace(0, len(axis), BINS + 1)
    for name, series in reversed(data["series"].items()):
        ranks = numpy.argsort(numpy.argsort(series["axis"], kind="stable"))
        panel.stairs(
            peaks(ranks, clipped(series, 0.1, 1e6), edges), edges, baseline=None, color=COLOURS[name], label=name
        )
    panel.axhline(data["budget"], color="#b91c1c", linestyle="--", linewidth=0.8, label="budget")
    ticks = [round(share * (len(axis) - 1)) for share in (0.08, 0.36, 0.64, 0.92)]
    panel.set_xticks(ticks, [f"{axis[tick]:.2g}".replace("e+", "e") for tick in ticks])
    panel.set(yscale="log", ylim=(0.2, 2e6), xlim=(0, len(axis)), yticks=[1, 1e2, 1e4, 1e6])
    panel.minorticks_off()
    panel.tick_params(labelsize=8)
    panel.set_title(data["title"], fontsize=10)


def draw_sheet(functions):
    rows = -(-len(functions) // SHEET_COLUMNS)
    figure = pyplot.figure(figsize=(14, 1.75 * rows + 0.6), layout="constrained")
    legend = {}
    for position, data in enumerate(functions, 1):
        panel = figure.add_subplot(rows, SHEET_COLUMNS, position)
        draw_function(panel, data)
        legend |= dict(zip(*reversed(panel.get_legend_handles_labels())))
    figure.suptitle("Peak error in ulps, cut off at 1e6, against the argument", x=0.01, ha="left")
    figure.legend(legend.values(), legend.keys(), loc="upper right", ncol=4, frameon=False, borderaxespad=0)
    return figure


given = json.load(sys.stdin)
image = io.BytesIO()
(draw_sheet(given) if isinstance(given, list) else draw(given)).savefig(image, dpi=100)
Image.open(image).convert("RGB").quantize(64, Image.Quantize.FASTOCTREE).save(sys.argv[1], optimize=True)
