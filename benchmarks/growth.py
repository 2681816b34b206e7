"""How AnD's selection grows with N and m, beside the bound of Section III-D.

Writes benchmarks/results/growth.csv and growth.png.
"""

import timeit
from pathlib import Path

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

import maoea

RESULTS = Path(__file__).parent / "results"
SIZES = [(n, 10) for n in (69, 138, 276, 552, 1104, 2760)]
OBJECTIVES = [(276, m) for m in (3, 5, 10, 15, 20, 30, 50, 100)]


def milliseconds(n, m):
    """Selecting n of 2n points near the unit sphere."""
    rng = np.random.default_rng(1)
    points = abs(rng.normal(size=(2 * n, m)))
    points *= rng.uniform(1, 1.1, (2 * n, 1)) / np.linalg.norm(points, axis=1, keepdims=True)
    return 1e3 * np.median(
        timeit.repeat(lambda: maoea.and_survivors(points, n), number=1, repeat=51)
    )


if __name__ == "__main__":
    times = {size: milliseconds(*size) for size in sorted({*SIZES, *OBJECTIVES})}
    frame = pd.DataFrame([(*size, t) for size, t in times.items()], columns=["N", "m", "ms"])
    frame.round(3).to_csv(RESULTS / "growth.csv", index=False)
    print(f"Ten times the population takes {times[2760, 10] / times[276, 10]:.0f} times as long")

    figure = Figure(figsize=(8, 3.2), layout="constrained")
    panels = (SIZES, 0, "Population N, with m = 10"), (OBJECTIVES, 1, "Objectives m, with N = 276")
    for ax, (sizes, varied, label) in zip(figure.subplots(1, 2, sharey=True), panels, strict=True):
        x = [size[varied] for size in sizes]
        bound = np.array([n * n * max(m, np.log2(n)) for n, m in sizes])
        claim = "max(mN², N² log N), through N = 276, m = 10"
        ax.loglog(x, bound * times[276, 10] / (276**2 * 10), "--", color="#E69F00", label=claim)
        ax.loglog(x, [times[size] for size in sizes], "o-", color="#0072B2", label="measured")
        ax.minorticks_off()
        ax.set(xlabel=label, ylabel="Milliseconds a selection", xticks=x, xticklabels=x)
    figure.legend(*ax.get_legend_handles_labels(), loc="outside lower center", ncols=2)
    figure.savefig(RESULTS / "growth.png", dpi=130)
