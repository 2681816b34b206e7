"""The lines that close a study."""

import pytest

from maoea.workflow import outputs, web_report

from made_up import in_order, made_up_scores


def closing_lines_and_overview(scores):
    study = scores.study
    study.tables_folder.mkdir(parents=True)
    (study.tables_folder / "manifest.json").write_text('{"packages": {}}')
    web_report.write(scores)
    return [
        file(study).read_text("utf-8") for file in (outputs.headline_file, outputs.overview_file)
    ]


def test_a_study_closes_with_its_result_and_its_remarks(here):
    scores = made_up_scores(here, in_order(*"AB"), seeds=2, note="A toy.")
    for text in closing_lines_and_overview(scores):
        assert "A has the best mean rank" in text and "Remark. With 2 seeds" in text
        assert "Use at least 4." in text
    caption = outputs.report_items(scores.study)[-1].caption.read_text()
    assert "A toy. With 2 seeds" in caption and "Use at least" not in caption


@pytest.mark.parametrize("published", ["cells", "claims"])
def test_a_small_study_draws_no_conclusion_about_the_paper(published, here):
    scores = made_up_scores(here, in_order(*"AB"), published=published)
    for text in closing_lines_and_overview(scores):
        assert "The workflow works: 8 runs scored." in text
        assert not any(word in text for word in ("hold", "claim", "cell", "rank"))
