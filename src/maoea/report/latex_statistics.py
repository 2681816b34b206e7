"""Two tables of the summary in LaTeX: the mean ranks, and the tests across problems."""

from collections.abc import Callable

from maoea.report.latex_escaping import latex
from maoea.report.latex_tables import LatexTable, line, page_width
from maoea.report.pairwise import Comparison, pairwise, rows_by_problem
from maoea.report.rankings import Ranking, in_overall_order, ranking
from maoea.report.remarks import all_remarks
from maoea.report.scores import Scores
from maoea.report.statistics import LEVEL
from maoea.report.text import counted
from maoea.study.measures.indicators import INDICATORS
from maoea.study.model import Experiment

_RANKS_LEGEND = (
    "Smaller is better, and the best is in bold. Friedman's statistic is corrected for ties. Its"
    " test asks whether any of the algorithms differ, and counts each m of a problem as new"
    " evidence."
)
_PAIRWISE_LEGEND = (
    "Each chance has its 95% interval, and above 0.5 the control is ahead. The p is that of a"
    " two-sided sign-flip test over whole problems, with Holm's correction over the rivals. Bold"
    f" marks a p below {LEVEL}."
)


def write(scores: Scores) -> None:
    """Write ranks.tex and pairwise.tex, each with its fragment. An experiment is a block."""
    study = scores.study
    warning = " ".join(all_remarks(scores, for_readers=True))
    widest = max((scores.shown(experiment.instances) for experiment in study.experiments), key=len)
    titles = [INDICATORS[indicator].title for indicator in widest]
    names = [entry.name for entry in study.algorithms]
    LatexTable(
        caption=f"Mean ranks over the instances, by the mean of {counted(study.seeds, 'run')}",
        note=study.note,
        columns="l" + "r" * len(titles),
        lines=_blocks(scores, _mean_ranks),
        legend=_RANKS_LEGEND,
        warning=warning,
        width=page_width(names, titles, cell_width=1.5),
    ).write(study.tables_folder / "ranks.tex")
    LatexTable(
        caption="The chance that a run of the control beats a run of each rival, across problems",
        note=study.note,
        columns="l" + "lr" * len(titles),
        lines=_blocks(scores, _across_problems),
        legend=_PAIRWISE_LEGEND,
        warning=warning,
        width=page_width(names, titles, cell_width=3.4) + 0.1 * sum(map(len, titles)),
    ).write(study.tables_folder / "pairwise.tex")


def _blocks(scores: Scores, lines_of: Callable[[Scores, Experiment], list[str]]) -> list[str]:
    lines: list[str] = []
    for experiment in scores.study.experiments:
        if len(experiment.algorithms) > 1:
            lines += [r"\midrule", *lines_of(scores, experiment)]
    return lines[1:] or [line(["No experiment has two algorithms to compare."])]


def _mean_ranks(scores: Scores, experiment: Experiment) -> list[str]:
    def cell(ranked: Ranking, algorithm: int) -> str:
        rank = f"{ranked.friedman.ranks[algorithm]:.2f}"
        return _bold(rank) if ranked.names[algorithm] in ranked.leaders else rank

    rankings = [ranking(scores, experiment, name) for name in scores.shown(experiment.instances)]
    tests = [ranked.friedman for ranked in rankings]
    names = rankings[0].names
    size = counted(len(experiment.instances), "instance")
    lines = [
        _heading(f"{experiment.name}: {size}", span=1 + len(rankings)),
        line(["Algorithm", *(latex(ranked.title) for ranked in rankings)]),
        r"\midrule",
    ]
    for algorithm in in_overall_order(rankings):
        ranks = [cell(ranked, algorithm) for ranked in rankings]
        lines.append(line([latex(names[algorithm]), *ranks]))
    statistic = rf"Friedman's $\chi^2_{{{len(names) - 1}}}$"
    return [
        *lines,
        r"\addlinespace",
        line([statistic, *(f"{test.statistic:.1f}" for test in tests)]),
        line(["$p$", *(_p_value(test.p) for test in tests)]),
    ]


def _across_problems(scores: Scores, experiment: Experiment) -> list[str]:
    def cells(rival: Comparison) -> str:
        chance = f"{rival.chance:.2f}"
        if rival.outcome != "not shown":
            chance = _bold(chance)
        return f"{chance} ({rival.low:.2f}--{rival.high:.2f}) & {_p_value(rival.p_holm)}"

    indicators = scores.shown(experiment.instances)
    columns = [pairwise(scores, experiment, indicator) for indicator in indicators]
    size = counted(len(rows_by_problem(experiment.instances)), "problem")
    heading = f"{experiment.name}: {size}, control {experiment.control.name}"
    return [
        _heading(heading, span=1 + 2 * len(indicators)),
        line(["Rival", *(f"{latex(INDICATORS[name].title)} & $p$" for name in indicators)]),
        r"\midrule",
        *(line([latex(row[0].name), *map(cells, row)]) for row in zip(*columns, strict=True)),
    ]


def _heading(text: str, span: int) -> str:
    return line([rf"\multicolumn{{{span}}}{{l}}{{\itshape {latex(text)}}}"])


def _bold(text: str) -> str:
    return rf"\textbf{{{text}}}"


def _p_value(p: float) -> str:
    return f"{p:.3f}" if p >= 0.001 else "$<$0.001"
