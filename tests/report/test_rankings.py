"""Rankings, on scores whose order is known."""

import pandas as pd

from maoea.report.rankings import ranking, ranks_by_budget

from made_up import PROBLEMS, in_order, made_up_scores

ORDERS = {"WFG1": "ABC", "WFG2": "BAC", "WFG3": "BCA"}


def cost(name, instance, indicator, seed):
    return 1 + ORDERS[instance.name].index(name) + seed / 100


def test_ranks_and_leaders(tmp_path):
    scores = made_up_scores(tmp_path, cost, "ABC", problems=PROBLEMS[:3])
    for indicator in ("igd", "hv"):
        own = ranking(scores, scores.study.experiments[0], indicator)
        assert (3 * own.friedman.ranks).tolist() == [6, 4, 8]
        assert (own.leaders, own.order, own.rivals) == (["B"], [1, 0, 2], [0, 1])
        assert own.bests.tolist() == [1, 2, 0]
        assert own.lead_rests_on_one_problem  # without WFG3, A ties with B


def test_a_lead_on_every_problem_rests_on_none(tmp_path):
    scores = made_up_scores(tmp_path, in_order(*"AB"), problems=PROBLEMS[:2])
    assert not ranking(scores, scores.study.experiments[0], "igd").lead_rests_on_one_problem


def test_ranks_at_a_checkpoint_and_at_the_end(tmp_path):
    scores = made_up_scores(tmp_path, cost, "ABC", problems=PROBLEMS[:3], checkpoints=[60])
    early = pd.read_csv(scores.file).assign(evaluations=60)
    early["igd"] = early["algorithm"].map({"A": 3, "B": 2, "C": 1})
    early.assign(hv=1 / early["igd"]).to_csv(tmp_path / "convergence.csv", index=False)
    for indicator in ("igd", "hv"):
        ranks = ranks_by_budget(scores, scores.study.experiments[0], indicator)
        sums = {entry.name: (3 * own).tolist() for entry, own in ranks.items()}
        assert sums == {"A": [9, 6], "B": [6, 4], "C": [3, 8]}


def test_a_tie_is_no_win(tmp_path):
    scores = made_up_scores(tmp_path, lambda *run: 1)
    own = ranking(scores, scores.study.experiments[0], "igd")
    assert own.leaders == ["A", "B"] and not own.bests.any()
    assert not own.lead_rests_on_one_problem


def test_the_control_need_not_be_last_and_a_lead_can_pass_to_a_later_name(tmp_path):
    """All three tie. Without WFG1, B leads alone, and without WFG2, C does."""
    orders = {"WFG1": "CAB", "WFG2": "BAC"}
    scores = made_up_scores(
        tmp_path,
        lambda name, instance, *_: 1 + orders[instance.name].index(name),
        "ABC",
        problems=PROBLEMS[:2],
        control="B",
    )
    own = ranking(scores, scores.study.experiments[0], "igd")
    assert (own.rivals, own.leaders) == ([0, 2], ["A", "B", "C"])
    assert own.lead_rests_on_one_problem
