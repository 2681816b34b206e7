"""Copy a further study's scores, summary and figures from results/ to where git keeps them.

The tables of mean scores stay in results/. `maoea redraw --study NAME` makes them from the scores.
"""

import shutil
import sys
from pathlib import Path

SCORES = ("runs.csv", "convergence.csv", "times.csv", "manifest.json")
REPORTS = ("summary.md", "pairwise.csv", "tests.csv", "agreement.*")


def keep(study: str, kind: str, patterns: tuple[str, ...]) -> None:
    target = Path(kind, study)
    shutil.rmtree(target, ignore_errors=True)
    for pattern in patterns:
        for file in Path("results", study, kind).glob(pattern):
            target.mkdir(parents=True, exist_ok=True)
            shutil.copy(file, target)


if __name__ == "__main__":
    keep(sys.argv[1], "tables", (*SCORES, *REPORTS))
    keep(sys.argv[1], "figures", () if sys.argv[1] == "readings" else ("*.png",))
