"""Why does AnD win? Each phrase of our text, and the condition that makes it true."""

from collections.abc import Iterator

from maoea.paper.findings.predictions import CONFIRMED, NORMALISED, UNDECIDED, WITH_VECTORS
from maoea.paper.findings.results import (
    HV_AND_IGD_PLUSES,
    IGD_PLUSES,
    IGDS,
    NO_ANGLES,
    NO_ANGLES_NEAREST,
    NOT_NORMALISED,
    Results,
    front_of,
)

_EVERY_SCORE = [*HV_AND_IGD_PLUSES, *IGDS]
_BOTH = ["hv", "igd_plus"]  # on other problems, which have one reference set


def checks(results: Results) -> Iterator[tuple[str, bool]]:
    for part in (_fair_contest, _like_units, _normalising, _angles, _maf, _beyond):
        yield from part(results)


def _fair_contest(results: Results) -> Iterator[tuple[str, bool]]:
    fair = results.fair
    yield "AnD is among the best three, whatever", fair.places("AnD", *_EVERY_SCORE) <= {1, 2, 3}
    leaders = ["Two_Arch2", "AnD", "AnD", "NSGA-III"]
    yield (
        "Two_Arch2 is first against the random set, where it is significantly ahead of AnD",
        all(fair.place(name, i) == 1 for name, i in zip(leaders, IGDS, strict=True))
        and fair.outcomes("Two_Arch2", "igd") == {"behind"},
    )
    yield (
        "the same three algorithms are always at the top: AnD, SPEA2+SDE and NSGA-III",
        all(
            fair.places(name, *HV_AND_IGD_PLUSES) <= {1, 2, 3}
            for name in ("AnD", "SPEA2+SDE", "NSGA-III")
        ),
    )
    yield (
        "No difference between AnD and the other two is shown",
        all({"SPEA2+SDE", "NSGA-III"} <= fair.rivals(i, "not shown") for i in HV_AND_IGD_PLUSES),
    )
    yield (
        "C-NSGA-III ranks above C-AnD",
        results.fair_constrained.is_above("C-NSGA-III", "C-AnD", *HV_AND_IGD_PLUSES),
    )
    yield "as it is on DTLZ1–4", fair.only("DTLZ").place("AnD", "hv") == 7


def _like_units(results: Results) -> Iterator[tuple[str, bool]]:
    given, like = results.given_units, results.like_units
    yield (
        "AnD falls to fourth place by HV",
        results.fair.place("AnD", "hv") == 1 and like.place("AnD", "hv") == 4,
    )
    yield "and to the worse half by IGD+", like.places("AnD", *IGD_PLUSES) <= {5, 6, 7, 8}
    yield (
        "SPEA2+SDE ranks first by both, and is significantly ahead of AnD by IGD+",
        like.places("SPEA2+SDE", *HV_AND_IGD_PLUSES) == {1}
        and like.outcomes("SPEA2+SDE", *IGD_PLUSES) == {"behind"},
    )
    gains = {name: like.mean(name, "hv") - given.mean(name, "hv") for name in like.names}
    yield (
        "AnD's own scores hardly move: it is RVEA, SPEA2+SDE, MOEA/D and MOEA/DD that gain",
        abs(gains["AnD"]) < 0.005
        and {name for name in gains if gains[name] > 0.005}
        == {"RVEA", "SPEA2+SDE", "MOEA/D", "MOEA/DD"},
    )
    yield (
        "AnD stays in the better half against every set",
        like.places("AnD", *IGDS) <= {1, 2, 3, 4},
    )


def _normalising(results: Results) -> Iterator[tuple[str, bool]]:
    parts = results.parts
    yield "Both leads are significant", parts.outcomes(NORMALISED, *HV_AND_IGD_PLUSES) == {"behind"}
    yield (
        "more often has the better IGD",
        all(parts.means_won(NORMALISED, i) < len(parts.cases) / 2 for i in IGDS),
    )
    yield (
        "although that lead is not significant",
        parts.outcomes(NORMALISED, *IGDS) == {"not shown"},
    )
    yield (
        "only six remain, and the lead by HV is no longer shown",
        len({front_of(problem) for problem, _ in parts.cases}) == 6
        and parts.against("hv", front_of)[NORMALISED].p >= 0.05,
    )
    yield (
        "Without normalising, AnD is significantly worse on WFG by every score",
        parts.only("WFG").outcomes(NOT_NORMALISED, *_EVERY_SCORE) == {"ahead"},
    )
    eight = [NOT_NORMALISED if name == "AnD" else name for name in results.fair.names]
    yield (
        "and would be third of the eight by HV",
        results.fair_and_parts.between(*eight).place(NOT_NORMALISED, "hv") == 3,
    )
    yield (
        "It also has a price",
        parts.only("DTLZ3").tests_won(NOT_NORMALISED, "hv") == (3, 0),
    )
    yield (
        "AnD spreads more evenly, and converges less well",
        parts.outcomes(NORMALISED, "distance") == {"behind"}
        and parts.outcomes(NORMALISED, "igd_projected") == {"ahead"},
    )
    plain, projected = (parts.against(i)[NORMALISED].chance for i in ("igd", "igd_projected"))
    yield "projection hardly changes its verdict", 0.5 < plain <= projected < plain + 0.1
    plain, projected = (parts.means_won(NORMALISED, i) for i in ("igd_plus", "igd_plus_projected"))
    yield (
        "after projection, the rival's lead shrinks",
        len(parts.cases) / 2 < projected < plain
        and parts.outcomes(NORMALISED, "igd_plus_projected") == {"not shown"},
    )


def _angles(results: Results) -> Iterator[tuple[str, bool]]:
    parts = results.parts
    yield (
        "significantly ahead of both of its reduced forms",
        all(len(results.fair_ablation.rivals(i, "ahead")) == 2 for i in HV_AND_IGD_PLUSES),
    )
    yield (
        "it too ranks below AnD by every score: it gets nearer the front, but spreads badly",
        parts.is_above("AnD", NO_ANGLES, *_EVERY_SCORE)
        and parts.outcomes(NO_ANGLES, "distance") == {"behind"}
        and parts.outcomes(NO_ANGLES, "igd_projected", "igd_plus_projected") == {"ahead"},
    )
    yield (
        "ranks above AnD by HV and IGD+, and below it by IGD. Neither lead is significant for all",
        parts.is_above(NO_ANGLES_NEAREST, "AnD", *HV_AND_IGD_PLUSES)
        and parts.is_above("AnD", NO_ANGLES_NEAREST, *IGDS)
        and all(
            "not shown" in parts.outcomes(NO_ANGLES_NEAREST, *sets)
            for sets in (["hv"], IGD_PLUSES, IGDS)
        ),
    )


def _maf(results: Results) -> Iterator[tuple[str, bool]]:
    maf, pair = results.maf, results.maf_normalised
    yield (
        "The first prediction is confirmed, and the other three are undecided",
        results.predictions == [CONFIRMED, UNDECIDED, UNDECIDED, UNDECIDED],
    )
    yield (
        "AnD's lead by IGD is not seen again",
        pair.means_won(NORMALISED, "igd") > len(pair.cases) / 2,
    )
    yield (
        "AnD does rank above the four methods with reference vectors, but no test shows",
        all(maf.is_above("AnD", name, "igd_plus") for name in WITH_VECTORS)
        and all(maf.against("igd_plus")[name].p >= 0.05 for name in WITH_VECTORS),
    )
    yield (
        "with like units MOEA/D passes it",
        maf.with_like_units(results.maf_units).is_above("MOEA/D", "AnD", "igd_plus"),
    )
    yield (
        "SPEA2+SDE ranks first by all three scores, and AnD is fifth by HV",
        maf.places("SPEA2+SDE", "igd", *_BOTH) == {1} and maf.place("AnD", "hv") == 5,
    )
    yield (
        "AnD does not reach the front of MaF3, MaF14 or MaF15",
        all(maf.only(name).mean("AnD", "hv") < 0.001 for name in ("MaF3", "MaF14", "MaF15")),
    )


def _beyond(results: Results) -> Iterator[tuple[str, bool]]:
    beyond, with_vectors = results.beyond, [*WITH_VECTORS, "NSGA-III"]
    yield (
        "AnD ranks above all five methods that use reference vectors",
        all(beyond.is_above("AnD", name, *_BOTH) for name in with_vectors),
    )
    inverted = beyond.only("Minus")
    yield (
        "among the best two on inverted fronts, where it beats reference vectors",
        inverted.places("AnD", *_BOTH) <= {1, 2}
        and all(inverted.rivals(i, "ahead") >= set(with_vectors) for i in _BOTH),
    )
    yield "seventh of eight by HV on DTLZ5–7", beyond.only("DTLZ").place("AnD", "hv") == 7
    yield (
        "SPEA2+SDE ranks first by both scores. Its lead over AnD is not shown once",
        beyond.places("SPEA2+SDE", *_BOTH) == {1}
        and all(beyond.against(i, front_of)["SPEA2+SDE"].p >= 0.05 for i in _BOTH),
    )
    yield (
        "SPEA2+SDE is significantly ahead of it by both scores",
        all(results.few.only(m=m).outcomes("SPEA2+SDE", *_BOTH) == {"behind"} for m in (2, 3)),
    )
