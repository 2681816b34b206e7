"""The result of an experiment in a few plain sentences. Only trusted indicators decide it."""

from maoea.report.pairwise import Comparison, Outcome, fewest_problems, pairwise, rows_by_problem
from maoea.report.rankings import ranking
from maoea.report.scores import Scores
from maoea.report.text import counted, listed
from maoea.study.measures.indicators import INDICATORS
from maoea.study.measures.ranges import trusted
from maoea.study.model import Experiment

_MOST_NAMED = 3  # indicators. With more, the sentences leave their names to the tables


def about_the_leader(scores: Scores, experiment: Experiment) -> list[str]:
    """Who has the best mean rank. Where the indicators disagree, nobody is named the winner."""
    if len(experiment.algorithms) == 1:
        return [f"{experiment.control.name} has no rival here, so there is nothing to compare."]
    led_by: dict[tuple[str, ...], list[str]] = {}
    indicators = trusted(scores.indicators, experiment.instances)
    for indicator in indicators:
        ranked = ranking(scores, experiment, indicator)
        led_by.setdefault(tuple(ranked.leaders), []).append(ranked.title)
    sentences = []
    if len(led_by) > 1:
        sentences.append("The indicators disagree on the leader, so there is no overall winner.")
        if len(indicators) > _MOST_NAMED:
            names = listed(dict.fromkeys(name for leaders in led_by for name in leaders))
            return [*sentences, f"{names} each have the best mean rank by at least one of them."]
    for leaders, titles in led_by.items():
        verb = "has" if len(leaders) == 1 else "tie for"
        by = _indicators(titles, len(indicators))
        sentences.append(f"{listed(leaders)} {verb} the best mean rank by {by}.")
    return sentences


def about_significance(scores: Scores, experiment: Experiment) -> list[str]:
    """Which rivals the control is significantly ahead of or behind, across the problems."""
    rivals = len(experiment.algorithms) - 1
    problems = len(rows_by_problem(experiment.instances))
    if not rivals:
        return []
    if problems < fewest_problems(rivals):
        return [
            f"With {counted(problems, 'problem')}, no difference can be significant across"
            f" problems: against {counted(rivals, 'rival')}, that takes at least"
            f" {fewest_problems(rivals)}.",
            "Look at the tests on each instance instead.",
        ]
    by_title = {
        INDICATORS[name].title: pairwise(scores, experiment, name)
        for name in trusted(scores.indicators, experiment.instances)
    }
    control = experiment.control.name
    ahead = _rivals_with("ahead", by_title)
    behind = _rivals_with("behind", by_title)
    sentences = _sentences(f"{control} is significantly ahead of", ahead, len(by_title))
    sentences += _sentences(f"{control} is significantly behind", behind, len(by_title))
    names = [entry.name for entry in experiment.algorithms if entry is not experiment.control]
    undecided = [name for name in names if name not in ahead and name not in behind]
    if undecided:
        others = listed(undecided, "or")
        sentences.append(
            f"Across problems, no indicator shows that {control} differs from {others}."
        )
    return sentences


def _rivals_with(outcome: Outcome, by_title: dict[str, list[Comparison]]) -> dict[str, list[str]]:
    """The rivals against which the control has this outcome, each with the indicators."""
    titles: dict[str, list[str]] = {}
    for title, comparisons in by_title.items():
        for rival in comparisons:
            if rival.outcome == outcome:
                titles.setdefault(rival.name, []).append(title)
    return titles


def _sentences(opening: str, titles_of: dict[str, list[str]], indicators: int) -> list[str]:
    """A sentence for each group of rivals that share their indicators, the surest first."""
    groups: dict[str, list[str]] = {}
    for rival, titles in sorted(titles_of.items(), key=lambda item: -len(item[1])):
        groups.setdefault(_indicators(titles, indicators), []).append(rival)
    return [f"{opening} {listed(rivals)} by {by}." for by, rivals in groups.items()]


def _indicators(titles: list[str], out_of: int) -> str:
    if out_of <= _MOST_NAMED:
        return listed(titles)
    return "every indicator" if len(titles) == out_of else "some of the indicators"
