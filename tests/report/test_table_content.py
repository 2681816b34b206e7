"""A row is flagged wherever its score rests on a poor reference set or a fitted bound."""

import pytest

from maoea.report.table_content import flag
from maoea.study.file.loading import load_study
from maoea.study.measures.indicators import INDICATORS

LATTICES = {"igd_paper", "igd_shrunk", "igd_plus_paper", "igd_plus_shrunk"}
SCALED = {"hv", "igd_plus", "igd_plus_paper", "igd_plus_shrunk", "igd_plus_faces"}
SCALED |= {"igd_plus_projected"}


@pytest.mark.parametrize(
    ("name", "on_wfg2", "on_wfg3"), [("paper", {"igd", *LATTICES}, SCALED), ("fair", LATTICES, ())]
)
def test_flags(name, on_wfg2, on_wfg3):
    study = load_study(name)
    found = {
        (instance.name, instance.m, indicator, mark)
        for instance in study.all_instances
        for indicator in INDICATORS
        if (mark := flag(study, instance, indicator))
    }
    expected = {("WFG2", 15, indicator, "†") for indicator in on_wfg2}
    expected |= {("WFG3", m, indicator, "‡") for m in (5, 10, 15) for indicator in on_wfg3}
    assert found == expected
