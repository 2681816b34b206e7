"""The pages that compare a study with the paper, when that study is not the paper's own."""

import pandas as pd

from maoea.paper.cells import agreement_page
from maoea.paper.cells.published import NO_CONCLUSION
from maoea.paper.claims import claims_page, main_claims, verdicts
from maoea.study.file.loading import load_study

from made_up import as_printed, made_up


def test_they_judge_nothing_and_carry_every_doubt(here, monkeypatch):
    monkeypatch.setattr(verdicts, "STATEMENTS", verdicts.STATEMENTS[:3])
    monkeypatch.setattr(agreement_page, "_draw", lambda study, frame: None)
    (here / "mine.yaml").write_text("extends: quick\nseeds: 2\n")
    scores = made_up(load_study("mine.yaml"), here, as_printed)
    agreement_page.write(scores)
    claims_page.write(scores)
    for name in ("agreement", "claims"):
        file = scores.study.tables_folder / name
        page = file.with_suffix(".md").read_text("utf-8")
        assert NO_CONCLUSION in page and "**Remark.** With 2 seeds" in page
        assert not any(claim.says in page for claim in main_claims.MAIN_CLAIMS)
        assert "cause" not in pd.read_csv(file.with_suffix(".csv"))
        assert pd.read_csv(file.with_suffix(".csv"))["remarks"].str.contains("2 seeds").all()
    assert set(pd.read_csv(file.with_suffix(".csv"))["verdict"]) == {"not judged"}
