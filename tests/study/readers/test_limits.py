"""A file beyond a limit is refused, whatever its format. Small limits stand in for the real."""

import json

import numpy as np
import pandas as pd
import pytest
from openpyxl import Workbook
from scipy.io import savemat

import maoea
from maoea.study.readers.content import LIMITS
from maoea.study.readers.formats import read_runs
from maoea.study.readers.layout import Layout

DTLZ2 = maoea.get_problem("DTLZ2", 3)
POINTS = np.full((40, 3), 0.5)
WRITERS = {
    "a.txt": lambda file: np.savetxt(file, POINTS),
    "a.json": lambda file: file.write_text(json.dumps(POINTS.tolist())),
    "a.xlsx": lambda file: pd.DataFrame(POINTS).to_excel(file, header=False, index=False),
    "a.npy": lambda file: np.save(file, POINTS),
    "a.npz": lambda file: np.savez_compressed(file, POINTS),
    "a.mat": lambda file: savemat(file, {"F": POINTS}, do_compression=True),
}


@pytest.mark.parametrize(("what", "limit"), [("bytes", 500), ("cells", 100)])
@pytest.mark.parametrize("name", WRITERS)
def test_every_format_has_the_limits(name, what, limit, here, monkeypatch):
    WRITERS[name](here / name)
    np.testing.assert_array_equal(read_runs(here / name, DTLZ2, Layout())[0].points, POINTS)
    monkeypatch.setitem(LIMITS, what, limit)
    with pytest.raises(ValueError, match=f"{name}.*limit of {limit} {what}"):
        read_runs(here / name, DTLZ2, Layout())


@pytest.mark.parametrize(
    "text",
    [".1,.2,.3\n#\n" * 4, "run,f1,f2,f3\n" + "".join(f"{k},.1,.2,.3\n" for k in range(4))],
    ids=["blocks", "labels"],
)
def test_too_many_runs(text, here, monkeypatch):
    (here / "a.csv").write_text(text)
    monkeypatch.setitem(LIMITS, "runs", 3)
    with pytest.raises(ValueError, match="limit of 3 runs"):
        read_runs(here / "a.csv", DTLZ2, Layout())


def test_a_stray_cell_in_a_far_corner_does_not_fill_the_memory(here):
    book = Workbook()
    book.active.append([0.1, 0.2, 0.3])
    book.active["ZZ20000"] = "x"
    book.save("a.xlsx")
    with pytest.raises(ValueError, match=r"limit of .* cells"):
        read_runs(here / "a.xlsx", DTLZ2, Layout())
