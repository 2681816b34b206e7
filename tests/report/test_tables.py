"""The marks in a table, from scores whose order is known."""

import pandas as pd

from maoea.report import tables
from maoea.report.table_content import content_of

from made_up import PROBLEMS, made_up_scores


def test_plus_is_for_a_rival_that_beats_the_control_in_every_format(here):
    """Good's runs all beat Mine's, Same's are Mine's, and Bad's all lose but on WFG3."""

    def cost(name, instance, indicator, seed):
        bad = 2 if instance.name == "WFG3" else 4
        return {"Good": 1, "Same": 2, "Bad": bad, "Mine": 2}[name] * (1 + (seed - 2.5) / 1e6)

    scores = made_up_scores(here, cost, ["Good", "Same", "Bad", "Mine"], problems=PROBLEMS[:3])
    means = {"igd": ("1.0000e+0", "4.0000e+0"), "hv": ("1.0000e+0", "2.5000e-1")}
    for table in scores.study.tables:
        tables.write(scores, table)
        good, bad = means[table.indicators[0]]
        file = scores.study.table_file(table.name, ".md")
        page = file.read_text("utf-8").replace("\xa0", " ")
        assert f"| WFG1 | 3 | **{good}** + |" in page and f" ≈ | {bad} − |" in page
        assert "| +/≈/− |  | 3/0/0 | 0/3/0 | 0/1/2 |  |" in page
        assert "+, ≈ and − mean better than, similar to and worse than Mine" in page

        row = next(r for r in file.with_suffix(".tex").read_text().splitlines() if "WFG1" in r)
        marks = [cell.split(r"\,")[1].strip(" \\") for cell in row.split("&")[2:]]
        assert marks == ["+", r"$\approx$", "$-$", ""]
        html = tables.html_table(content_of(scores, table))
        assert html.count("</small> +") == 3 and html.count("</small> −") == 2
        frame = pd.read_csv(file.with_suffix(".csv"))
        assert frame.loc[0, ["Good wilcoxon", "Bad wilcoxon"]].tolist() == ["better", "worse"]


def test_a_negative_mean_is_a_number_in_csv_and_a_name_is_never_a_formula(here):
    keys = {"indicators": "distance", "tables": [{"name": "d", "indicators": "distance"}]}
    scores = made_up_scores(here, lambda *run: -0.12, ["-1", "=A1"], **keys)
    tables.write(scores, scores.study.tables[0])
    frame = pd.read_csv(scores.study.table_file("d", ".csv"))
    assert frame.loc[0, ["'-1", "'=A1"]].tolist() == [-0.12, -0.12]
