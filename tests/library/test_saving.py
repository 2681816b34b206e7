"""`Result.save` destroys nothing but an earlier saved result."""

import stat

import numpy as np
import pytest

import maoea

from toys import run, simplex


def test_no_other_kind_of_file_is_replaced(here):
    result = run(simplex, log="run.db")
    (here / "table.csv").write_text("a,b\n1,2\n")
    np.savez("mine.npz", F=result.F)
    (here / "link").symlink_to("run.db")
    before = {file: file.read_bytes() for file in here.iterdir()}
    for file in before:
        with pytest.raises(FileExistsError, match="not a saved result"):
            result.save(file)
    assert {file: file.read_bytes() for file in here.iterdir()} == before


def test_a_saved_result_or_an_empty_file_is_replaced_and_keeps_its_mode_and_link(here):
    result, file = run(simplex), here / "private.npz"
    file.touch(0o600)
    (here / "latest.npz").symlink_to(file)
    for rows in (5, 3):
        result[:rows].save("latest.npz")
        assert len(maoea.Result.load(file)) == rows
    assert (here / "latest.npz").is_symlink() and stat.S_IMODE(file.stat().st_mode) == 0o600
