"""claims.csv and claims.md. Only the paper's own study gives verdicts."""

import pandas as pd

from maoea.paper.cells import settings
from maoea.paper.cells.published import NO_CONCLUSION
from maoea.paper.claims import main_claims, verdicts
from maoea.paper.claims.statements import SECTIONS
from maoea.report.remarks import all_remarks
from maoea.report.scores import Scores
from maoea.report.text import markdown, markdown_table, write_csv, write_markdown

_NOT_JUDGED = "not judged"
_STRESS = {verdicts.PARTLY: "*", verdicts.NOT_REPRODUCED: "**"}
_COLUMNS = {
    "claim": "The paper says",
    "printed_tables": "Its tables",
    "ours": "Ours",
    "interval": "Interval",
    "holm": "Holm",
}
_LEGEND = (
    '"Its tables" is the statement recomputed from the printed means. "Holm" is our count after'
    " Holm's correction. Where the paper says best overall, we read the best mean rank. Its remarks"
    " on the single runs in Figs. 4–7 are not counted here: the article discusses them."
)


def write(scores: Scores) -> None:
    """Write both."""
    study = scores.study
    frame = verdicts.judge(scores)
    if study.is_paper:
        parts = [
            "## The main claims",
            main_claims.table(main_claims.judge(scores)).markdown(),
            main_claims.RULE,
            "## Every statement",
            _totals(verdicts.on_experiments(frame)),
            verdicts.RULE,
        ]
    else:
        frame = frame.assign(verdict=_NOT_JUDGED)
        parts = [NO_CONCLUSION, "## Every statement"]
    parts += [f"**Remark.** {markdown(remark)}" for remark in settings.remarks(study)]
    if doubts := all_remarks(scores, for_readers=True):
        parts += [f"**Remark.** {markdown(doubt)}" for doubt in doubts]
        frame = frame.assign(remarks=" ".join(doubts))
    parts.append(_LEGEND)
    for section, title in SECTIONS.items():
        rows = []
        for _, row in frame[frame["section"] == section].iterrows():
            stress = _STRESS.get(row["verdict"], "")
            rows.append([*(markdown(row[c]) for c in _COLUMNS), stress + row["verdict"] + stress])
        parts += [f"### {section}. {title}", markdown_table([*_COLUMNS.values(), "Verdict"], rows)]
    write_csv(study.tables_folder / "claims.csv", frame)
    write_markdown(study.tables_folder / "claims.md", "The paper's claims", study.note, parts)


def _totals(frame: pd.DataFrame) -> str:
    counts = {verdict: (frame["verdict"] == verdict).sum() for verdict in verdicts.VERDICTS}
    counts |= {
        "reproduced on average, if a rival's runs and AnD's change places": round(
            frame["reproduced_if_exchanged"].sum()
        ),
        "reproduced on average, if all names are shuffled": round(
            frame["reproduced_if_shuffled"].sum()
        ),
    }
    return markdown_table([f"Of {len(frame)} statements on the experiments", ""], counts.items())
