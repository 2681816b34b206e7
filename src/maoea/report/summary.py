"""summary.md: the result of each experiment, the tables behind it, the set-up and the method."""

from maoea.report import csv_statistics, latex_statistics, statistics
from maoea.report.conclusions import about_significance, about_the_leader
from maoea.report.latex_escaping import latex
from maoea.report.pairwise import MOST_FOR_EXACT, Comparison, pairwise, rows_by_problem
from maoea.report.rankings import Ranking, in_overall_order, ranking, ranks_by_budget
from maoea.report.remarks import about_scaling, remarks
from maoea.report.scores import Scores
from maoea.report.set_up import set_up
from maoea.report.text import (
    counted,
    listed,
    markdown,
    markdown_table,
    write_markdown,
)
from maoea.study.file.presentation import all_figures, caption
from maoea.study.measures.indicators import INDICATORS
from maoea.study.measures.references import needs_pool
from maoea.study.model import Experiment
from maoea.support.files import write_whole

_MOST_ROWS = 24  # a longer table is folded away

_METHOD = f"""\
## Method

**Indicators.** An indicator gives the final solutions of a run one score.

- IGD is the mean distance from points on the Pareto front to the nearest solution. Smaller is
  better. It depends on which points stand for the front. A word in brackets names that set.
- IGD+ is like IGD, but counts only the objectives in which the solution is worse than the point.
  Smaller is better.
- HV, the hypervolume, is the share of a box around the front that the solutions dominate. Larger is
  better.

**Mean ranks.** An instance is a problem with one number of objectives, m. On each instance, the
algorithms are ranked by their mean score. Those ranks are then averaged. They describe these runs,
and are not a test.

**Across problems.** One algorithm is the control, and the others are its rivals. On each instance,
every run of the control is compared with every run of a rival, and a tie counts half. The share of
wins (Vargha and Delaney's A12) is averaged within each problem, and then over the problems. So a
problem counts once, however many values of m it has.

A two-sided sign-flip test over the problems asks whether that chance differs from 0.5. It is exact
up to {MOST_FOR_EXACT} problems, and takes a fixed random sample of the flips beyond. With several
rivals, one could pass by luck, so Holm's correction is applied over the rivals. A difference is
significant if the corrected p is below {statistics.LEVEL}. That takes at least 6 problems against
one rival, and 9 against seven. A difference that is not shown may still exist.

Each indicator is tested by itself, so trust most what holds for all of them. The interval comes
from the same test, but without the correction: it can miss 0.5 although no difference is shown.
With fewer than 6 problems, it runs from 0 to 1. [pairwise.csv](pairwise.csv) has every p.

**On each instance.** The two-sided Wilcoxon rank-sum test, at {statistics.LEVEL}, compares the runs
of a rival with those of the control. It speaks only of that instance. The columns marked Holm are
corrected over all instances and rivals of one indicator. [tests.csv](tests.csv) has every test."""


def write(scores: Scores) -> None:
    """Write summary.md, the two files of tests that it links to, and its parts in LaTeX."""
    study = scores.study
    parts = [_overview(scores)] if len(study.experiments) > 1 else []
    for experiment in study.experiments:
        title = markdown(experiment.name) if len(study.experiments) > 1 else "Result"
        parts += [f"## {title}", *_result(scores, experiment)]
        if len(experiment.algorithms) > 1:
            shown = scores.shown(experiment.instances)
            rankings = [ranking(scores, experiment, indicator) for indicator in shown]
            parts += _mean_ranks(rankings)
            parts += _by_budget(scores, experiment)
            parts += _across_problems(scores, experiment)
            parts += _on_each_instance(rankings, study.seeds)
        parts += _captions(scores, experiment)
    cautions = about_scaling(study)
    if cautions:
        parts += ["## Scaling", *map(markdown, cautions)]
    account = set_up(scores)
    parts += ["## Set-up", *map(_paragraph, account)]
    if not study.is_paper:  # whose article states it
        text = "".join(f"{latex(' '.join(sentences))}\n\n" for sentences in account)
        write_whole(study.tables_folder / "setup.tex", text)
    file = study.tables_folder / "summary.md"
    write_markdown(file, f"Summary: {study.name}", study.note, [*parts, _METHOD])
    csv_statistics.write(scores)
    latex_statistics.write(scores)


def _overview(scores: Scores) -> str:
    rows = []
    for experiment in scores.study.experiments:
        result = about_the_leader(scores, experiment)[0]
        if remarks(scores, experiment):
            result += " Read the remarks below."
        rows.append([markdown(experiment.name), markdown(result)])
    return markdown_table(["Experiment", "Result"], rows)


def _result(scores: Scores, experiment: Experiment) -> list[str]:
    """The conclusions, and right beside them whatever puts them in doubt."""
    instances = experiment.instances
    notes = remarks(scores, experiment)
    pooled = dict.fromkeys(i.name for i in instances if needs_pool(i.problem))
    if pooled:
        notes.append(
            f"No front is known for {listed(pooled)}. The non-dominated points of all runs stand in"
            " for it, so those scores hold only among these algorithms."
        )
    size = (
        f"This rests on {counted(scores.study.seeds, 'run')} of each algorithm on each of"
        f" {counted(len(instances), 'instance')}, from"
        f" {counted(len(rows_by_problem(instances)), 'problem')}."
        " The [method](#method) is at the end."
    )
    paragraphs = about_the_leader(scores, experiment), about_significance(scores, experiment)
    parts = [_paragraph(sentences) for sentences in paragraphs if sentences]
    return [*parts, *(f"**Remark.** {markdown(note)}" for note in notes), size]


def _paragraph(sentences: list[str]) -> str:
    """A sentence may start with a name such as "1. try", which Markdown would take for a list."""
    text = markdown(" ".join(sentences))
    return text if text[0].isalpha() or text[0] == "\\" else f"&#{ord(text[0])};{text[1:]}"


def _mean_ranks(rankings: list[Ranking]) -> list[str]:
    def cell(ranked: Ranking, entry: int) -> str:
        rank = f"{ranked.friedman.ranks[entry]:.2f}"
        return f"**{rank}**" if ranked.names[entry] in ranked.leaders else rank

    rows = [
        [markdown(rankings[0].names[entry]), *(cell(ranked, entry) for ranked in rankings)]
        for entry in in_overall_order(rankings)
    ]
    text = "Smaller is better, and the best is in bold."
    unsteady = [ranked.title for ranked in rankings if ranked.lead_rests_on_one_problem]
    if unsteady:
        text += f" By {listed(unsteady)}, leaving out a single problem can change the leader."
    header = ["Algorithm", *(ranked.title for ranked in rankings)]
    return ["### Mean ranks", text, markdown_table(header, rows)]


def _by_budget(scores: Scores, experiment: Experiment) -> list[str]:
    """Nothing, unless the instances share their checkpoints and budget."""
    schedules = {(*i.checkpoints, i.evaluations) for i in experiment.instances}
    runners = [entry for entry in experiment.algorithms if entry.algorithm]
    if len(schedules) > 1 or not experiment.instances[0].checkpoints or len(runners) < 2:
        return []
    header = ["Indicator", "Algorithm", *(f"{count:,}" for count in schedules.pop())]
    rows: list[list[object]] = [
        [INDICATORS[indicator].title, markdown(entry.name), *(f"{rank:.2f}" for rank in ranks)]
        for indicator in scores.shown(experiment.instances)
        for entry, ranks in ranks_by_budget(scores, experiment, indicator).items()
    ]
    return ["The mean ranks after each number of evaluations:", *_long_table(header, rows)]


def _across_problems(scores: Scores, experiment: Experiment) -> list[str]:
    def cell(rival: Comparison) -> str:
        interval = f"({rival.low:.2f}–{rival.high:.2f})"
        if rival.outcome == "not shown":
            return f"{rival.chance:.2f} {interval}"
        return f"**{rival.chance:.2f}** {interval}"

    study = scores.study
    control = markdown(experiment.control.name)
    shown = scores.shown(experiment.instances)
    columns = [pairwise(scores, experiment, indicator) for indicator in shown]
    rows = [[markdown(row[0].name), *map(cell, row)] for row in zip(*columns, strict=True)]
    header = ["Rival", *(INDICATORS[indicator].title for indicator in shown)]
    text = (
        f"The chance that a run of {control} beats a run of the rival, with its 95% interval. Above"
        f" 0.5, {control} is ahead. A significant difference is in bold."
    )
    for figure in all_figures(study):
        if figure.kind == "pairwise" and figure.experiment is experiment:
            text += f" The figure `{study.figure_file(figure.name, '.png').name}` shows the same."
    return ["### Across problems", text, markdown_table(header, rows)]


def _on_each_instance(rankings: list[Ranking], seeds: int) -> list[str]:
    first = rankings[0]
    text = (
        "On how many instances an algorithm alone has the best mean, and on how many it is"
        " significantly better or worse when tested against"
        f" {markdown(first.names[first.control])}."
    )
    n_tests = len(first.instances) * len(first.rivals)
    holm_cannot_pass = statistics.smallest_p(seeds) * n_tests >= statistics.LEVEL
    if holm_cannot_pass and seeds >= statistics.FEWEST_SEEDS:  # fewer have a remark of their own
        text += f" With {seeds} seeds, Holm's correction over {n_tests} tests says little."
    header = ["Indicator", "Algorithm", "Best", "Better", "Similar", "Worse"]
    header += ["Better (Holm)", "Worse (Holm)"]
    rows: list[list[object]] = []
    for ranked in rankings:
        plain = ranked.tests.counts()
        corrected = ranked.tests.counts(corrected=True)
        for entry in ranked.order:
            better, _, worse = corrected[entry]
            counts = [*plain[entry], better, worse] if entry in ranked.rivals else [""] * 5
            rows.append([ranked.title, markdown(ranked.names[entry]), ranked.bests[entry], *counts])
    return ["### On each instance", text, *_long_table(header, rows)]


def _captions(scores: Scores, experiment: Experiment) -> list[str]:
    """A figure carries no caption, note or remark of its own."""
    study = scores.study
    items = [
        f"- `{study.figure_file(figure.name, '.png').name}`: {markdown(caption(figure))}"
        for figure in all_figures(study)
        if figure.experiment is experiment
    ]
    if not items:
        return []
    parts = ["### Figures", "\n".join(items)]
    if study.note or remarks(scores, experiment):
        parts.append("Any note or remark above holds for these figures too.")
    return parts


def _long_table(header: list[str], rows: list[list[object]]) -> list[str]:
    table = markdown_table(header, rows)
    if len(rows) <= _MOST_ROWS:
        return [table]
    return ["<details><summary>Show the table</summary>", table, "</details>"]
