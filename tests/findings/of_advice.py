"""What should a user try? Each phrase of our text, and the condition that makes it true."""

from collections.abc import Iterator

from maoea.paper.findings.contest import Contest
from maoea.paper.findings.predictions import DOMINANCE_FIRST, NORMALISED
from maoea.paper.findings.results import HV_AND_IGD_PLUSES, SCALED, Results

_BOTH = ["hv", "igd_plus"]


def checks(results: Results) -> Iterator[tuple[str, bool]]:
    for part in (_first_choice, _and, _constraints, _units):
        yield from part(results)


def _first_choice(results: Results) -> Iterator[tuple[str, bool]]:
    advised, maf = results.advised, results.maf.between(*results.maf.names, NORMALISED)
    yield (
        "it has the best mean rank by HV with every number of objectives",
        all(advised.only(m=m).place(NORMALISED, "hv") == 1 for m in (2, 3, 5, 10, 15)),
    )
    yield "It also ranks above all eight on MaF", maf.places(NORMALISED, "igd", *_BOTH) == {1}
    losing = [advised.only(name, m=m) for name, m in (("DTLZ4", 2), ("DTLZ4", 3), ("WFG2", 15))]
    yield (
        "It can lose part of the front, on DTLZ4 with 2 or 3 objectives and on WFG2",
        all(_has_a_poor_run(contest, NORMALISED) for contest in losing),
    )
    yield (
        "With 10 or 15 objectives, MOEA/D has a better IGD+ on MaF6 and MaF14",
        all(maf.only("MaF6", "MaF14", m=m).means_won("MOEA/D", "igd_plus") == 2 for m in (10, 15)),
    )


def _and(results: Results) -> Iterator[tuple[str, bool]]:
    advised = results.advised
    yield (
        "It fails on DTLZ3 with 10 or 15 objectives",
        all(advised.only("DTLZ3", m=m).mean("AnD", "hv") < 0.5 for m in (10, 15)),
    )
    yield (
        "With two or three objectives it is significantly behind by HV",
        all(advised.only(m=m).outcomes("AnD", "hv") == {"ahead"} for m in (2, 3)),
    )
    # The docs advise it without scale=True, and the article's table has it with that.
    engineering = results.advice_engineering, results.beyond_dominance.only("RE")
    few = results.advice_few.between(DOMINANCE_FIRST, "AnD"), results.few_dominance
    yield (
        "on all three engineering problems",
        all(_dominance_won(contest, i) == (3, 0) for contest in engineering for i in _BOTH),
    )
    yield (
        "and on most problems with two or three objectives",
        all(
            contest.means_won(DOMINANCE_FIRST, i) > 2 / 3 * len(contest.cases)
            and _dominance_won(contest, i)[1] == 0
            for contest in few
            for i in _BOTH
        ),
    )
    multimodal = results.fair_dominance.only("DTLZ1", "DTLZ3")
    counts = [_dominance_won(multimodal, i) for i in HV_AND_IGD_PLUSES]
    yield (
        "It hurts on DTLZ1 and DTLZ3 with many objectives",
        all(worse > better for better, worse in counts),
    )


def _constraints(results: Results) -> Iterator[tuple[str, bool]]:
    contest = results.advice_constraints
    yield "RVEA is first there by HV", contest.place("RVEA", "hv") == 1
    yield "It is second by HV and by IGD", contest.places("NSGA-III", "hv", "igd") == {2}
    yield "By IGD+ it is only fourth", contest.place("NSGA-III", "igd_plus") == 4
    yield "With constraints it is in the worse half by HV", contest.place(NORMALISED, "hv") > 5


def _units(results: Results) -> Iterator[tuple[str, bool]]:
    def gains(name: str, *sizes: int) -> list[float]:
        """What like units add to the mean HV on WFG."""
        like, given = results.like_units.only("WFG"), results.given_units.only("WFG")
        return [like.only(m=m).mean(name, "hv") - given.only(m=m).mean(name, "hv") for m in sizes]

    helped = "RVEA", "SPEA2+SDE", "MOEA/D", "MOEA/DD"
    yield (
        "that helps RVEA, SPEA2+SDE, MOEA/D and MOEA/DD",
        all(gain > 0 for name in helped for gain in gains(name, 5, 10, 15)),
    )
    yield (
        "next to no difference to Two_Arch2, and it hurts MOMBI-II with 10 or 15",
        all(abs(gain) < 0.01 for gain in gains("Two_Arch2", 5, 10, 15))
        and all(gain < -0.01 for gain in gains("MOMBI-II", 10, 15)),
    )
    pair = results.advised.between(SCALED, "SPEA2+SDE")
    some = [pair.only(m=m) for m in (3, 5, 10)]
    yield (
        "it helps SPEA2+SDE with 3 to 10 objectives, but with 15 it hurts on most problems",
        all(contest.mean(SCALED, "hv") > contest.mean("SPEA2+SDE", "hv") for contest in some)
        and pair.only(m=15).tests_won(SCALED, "hv")[1] > 13 / 2,
    )


def _dominance_won(contest: Contest, indicator: str) -> tuple[int, int]:
    return contest.between(DOMINANCE_FIRST, "AnD").tests_won(DOMINANCE_FIRST, indicator)


def _has_a_poor_run(contest: Contest, name: str) -> bool:
    """Whether, on its one instance, the worst run's HV is over a tenth below the best run's."""
    (case,) = contest.cases
    volumes = contest.runs(name, case, "hv")
    return bool(volumes.min() < 0.9 * volumes.max())
