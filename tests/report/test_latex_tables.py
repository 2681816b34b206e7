"""Tables as pdflatex sets them."""

import re
import shutil
import subprocess
from pathlib import Path

import pytest

from maoea.report import summary, tables
from maoea.report.latex_escaping import latex

from conftest import ROOT
from made_up import PROBLEMS, in_order, made_up_scores

pytestmark = [
    pytest.mark.slow,
    pytest.mark.skipif(not shutil.which("pdflatex"), reason="pdflatex is not installed"),
]
NAMES = ["a<b>c|d", "[_#2] (50%)", r"$\x$ & {a}", "θ-DEA 中", *(f"Rival {n}" for n in range(11))]


def typeset(file):
    """Compile a document, in which nothing may run off the page."""
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", str(file)]
    done = subprocess.run(command, capture_output=True, text=True, errors="replace")
    assert done.returncode == 0, done.stdout
    assert "Overfull \\hbox" not in done.stdout and "too large" not in done.stdout


def typeset_plainly(body, kind="{article}"):
    Path("plain.tex").write_text(
        rf"\documentclass{kind}\usepackage{{booktabs, graphicx}}\usepackage[table]{{xcolor}}"
        rf"\begin{{document}}{body}\end{{document}}",
        "utf-8",
    )
    typeset("plain.tex")


def written(folder, names, **keys):
    """The text of each fragment of a study, whose files are moved into the working folder."""
    scores = made_up_scores(folder, in_order(*names), names, objectives=[3, 5], **keys)
    summary.write(scores)
    for table in scores.study.tables:
        tables.write(scores, table)
    for file in scores.study.tables_folder.glob("*.tex"):
        file.replace(file.name)
    files = {"hv": "table_comparison_hv", "ranks": "ranks", "pairwise": "pairwise"}
    return {key: Path(f"{name}_fragment.tex").read_text("utf-8") for key, name in files.items()}


def pasted(fragments):
    """The floats that their opening comments ask the reader to copy."""
    floats = (re.search(r"% \\begin.*?\n%\n", text, re.S)[0] for text in fragments.values())
    return "Text.\n" + "".join(re.sub(r"^% ?", "", text, flags=re.M) for text in floats)


def test_eight_algorithms_keep_one_row_an_instance_in_a_journal(here):
    if subprocess.run(["kpsewhich", "IEEEtran.cls"], capture_output=True).returncode:
        pytest.skip("IEEEtran is not installed")
    fragments = written(here, NAMES[:8], problems=PROBLEMS, note="50% & {more}")
    typeset_plainly(pasted(fragments), "[journal]{IEEEtran}")
    rows = [row for row in fragments["hv"].splitlines() if row.startswith("WFG")]
    assert [row.count(r"\tiny") for row in rows] == [8] * 18
    assert r"\begin{table*}" in fragments["hv"] and r"\begin{table}" in fragments["ranks"]
    assert all(latex("50% & {more}") in text for text in fragments.values())
    assert "each $m$ of a problem" in fragments["ranks"] and "a $p$ below" in fragments["pairwise"]
    # All 18 instances rank the 8 alike, which gives Friedman's largest statistic, 18 * (8 - 1).
    assert r"Friedman's $\chi^2_{7}$ & 126.0 & 126.0" in fragments["ranks"]
    assert rf"{latex(NAMES[0])} & \textbf{{1.00}} & \textbf{{1.00}}" in fragments["ranks"]
    # The control loses on all 9 problems. So p is 7 * 2 / 2^9, and the interval Clopper-Pearson's.
    assert r"Rival 0 & \textbf{0.00} (0.00--0.34) & 0.027 &" in fragments["pairwise"]


def test_fifteen_algorithms_fit_the_page_in_blocks_that_each_have_the_control(here):
    fragments = written(here, NAMES, problems=PROBLEMS, control=NAMES[1], seeds=2)
    typeset_plainly(pasted(fragments))
    for document in ("table_comparison_hv", "ranks", "pairwise"):
        typeset(f"{document}.tex")
    headers = [row for row in fragments["hv"].splitlines() if row.startswith("Problem")]
    columns = [row.removesuffix(r" \\").split(" & ")[2:] for row in headers]
    assert [names.pop() for names in columns] == [latex(NAMES[1])] * 2
    assert [*columns[0], *columns[1]] == [latex(name) for name in NAMES if name != NAMES[1]]
    assert all(r"\footnotesize With 2 seeds" in text for text in fragments.values())


def test_every_letter_compiles_and_signs_keep_their_glyphs(here):
    letters = " ".join(
        chr(code) for code in [*range(33, 0x460), *range(0x2010, 0x2270)] if chr(code).isprintable()
    )
    typeset_plainly(latex("a<b>c|d--e") + r"\par\raggedright " + latex(letters))
    if shutil.which("pdftotext"):
        assert b"a<b>c|d--e" in subprocess.check_output(["pdftotext", "plain.pdf", "-"])


@pytest.mark.parametrize("name", ["I", "II", "V", "VIII"])  # one of each shape
def test_the_committed_documents_compile(name, here):
    typeset(ROOT / f"tables/table_{name}.tex")
