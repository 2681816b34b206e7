"""Study files: what is accepted, and what is refused with which words."""

import pytest

from maoea.study.loading import load_study

from conftest import ROOT, write_study


def runs(study):
    return len(study.pairs) * study.seeds


def test_the_shipped_studies():
    paper, fair = load_study("paper"), load_study("fair")
    assert runs(paper) == runs(fair) == 8160 and paper.is_paper and not fair.is_paper
    assert len(load_study("readings").experiments) == 12
    assert {c.name for c in load_study("quick").contenders} == {c.name for c in paper.contenders}
    assert all(c.algorithm == type(c.algorithm)() for c in fair.contenders)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_saved_on_windows(encoding, tmp_path):
    text = (ROOT / "config/paper.yaml").read_text() + "note: Größe\n"
    (tmp_path / "my study.yaml").write_bytes(text.replace("\n", "\r\n").encode(encoding))
    study = load_study(str(tmp_path / "my study.yaml"))
    assert (runs(study), study.note, study.is_paper) == (8160, "Größe", False)


def test_another_code_page_is_read_with_a_warning(tmp_path):
    (tmp_path / "own.yaml").write_bytes("extends: quick\nnote: Опыт\n".encode("cp1251"))
    with pytest.warns(UserWarning, match="own.yaml was read as Windows-1252"):
        assert load_study(str(tmp_path / "own.yaml")).seeds == 4


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"seads": 3}, "unknown key 'seads'. Did you mean 'seeds'"),
        ({"algorithms": [{"name": "AnD", "option": {}}]}, "'option'. Did you mean 'options'"),
        ({"algorithms": [{"name": "AnD", "options": {"density": 1}}]}, "algorithm AnD: .*density"),
        ({"algorithms": ["NSGA-IV"]}, "Did you mean 'NSGA-III'"),
        ({"algorithms": ["AnD", "and"]}, "has 'and' twice"),
        ({"algorithms": ["NSGA-III", "nsga3"]}, "has NSGA-III twice"),
        ({"algorithms": [{"name": "X", "use": "absent:f"}]}, "cannot import absent:f"),
        ({"algorithms": [{"name": "X", "use": "math:pi"}]}, "cannot be called"),
        ({"algorithms": []}, "from 1 to 100 items"),
        ({"problems": ["C1-DTLZ1"]}, "RVEA has no constrained form"),
        ({"problems": ["WFG2"], "objectives": 20, "population": 40}, "WFG2's grid"),
        ({"control": "MOEA/D"}, "unknown control 'MOEA/D'"),
        ({"seeds": None}, "'seeds' is missing"),
        ({"seeds": 0}, "seeds must be a whole number from 1 to 10,000"),
        ({"seeds": True}, "seeds must be"),
        ({"evaluations": 5}, "for a population of 12"),
        ({"objectives": None}, "objectives must be"),
        ({"population": 10**6}, "to 5,000"),
        ({"seeds": 10_000, "objectives": list(range(2, 60)), "population": 99}, "number of runs"),
        ({"indicators": ["gd"]}, "unknown indicator 'gd'"),
        ({"published": "claims", "objectives": 5}, "needs the paper's tables"),
        ({"published": "cells"}, "none of this study's cells"),
        ({"experiments": [{"name": "a", "algorithms": "AnD"}]}, "RVEA is in no experiment"),
        ({"figures": [{"name": "a", "kind": "parallel", "problem": "DTLZ2", "m": 9}]}, "m '9'"),
    ],
)
def test_bad_values(changes, message, tmp_path):
    with pytest.raises(ValueError, match=rf"small\.yaml: .*{message}"):
        load_study(write_study(tmp_path, **changes))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "expected keys such as seeds"),
        ("seeds: 1\nseeds: 2\n", "line 2: 'seeds' is given twice"),
        ("algorithms:\n\t- AnD\n", "line 2: .*Indent with spaces"),
        ("a: &a [*a, *a]\n", "more than the limit of 200,000 values"),
        ("#" * 1_000_001, "larger than the limit"),
    ],
    ids=range(5),
)
def test_bad_text(text, message, tmp_path):
    (tmp_path / "bad.yaml").write_text(text)
    with pytest.raises(ValueError, match=message):
        load_study(str(tmp_path / "bad.yaml"))
