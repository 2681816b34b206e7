"""What the docs quote from benchmarks/results: single numbers, and a function for each table."""

from pathlib import Path

import pandas as pd

from maoea.report.text import PlainTable

RESULTS = Path(__file__).parents[1] / "benchmarks" / "results"
PEERS = ["pymoo", "pygmo", "pymoors"]


def _read(name: str) -> pd.DataFrame:
    return pd.read_csv(RESULTS / f"{name}.csv")


def _seconds(name: str) -> pd.Series:
    return _read(name).set_index("what")["seconds"]


def _built_in() -> pd.DataFrame:
    """The seconds of each library, and our lead, by problem, m and algorithm."""
    case = ["problem", "m", "algorithm"]
    times = _read("against_peers").pivot_table("seconds", case, "library", sort=False)
    times = times.reindex(columns=["maoea", *PEERS])  # a peer may not have been installed
    return times.assign(lead=times[PEERS].min(axis=1) / times["maoea"])


def numbers() -> dict[str, str]:
    built_in, in_python, first = _built_in(), _seconds("own_problem"), _seconds("first_call")
    over_pygmo = in_python / in_python.get("pygmo's MOEA/D", float("nan"))
    ours = built_in["maoea"].unstack("algorithm")
    from_parts = ours.pop("AnD from parts") / ours["AnD"]
    problem, m, algorithm = built_in["lead"].idxmin()
    growth = _read("growth").set_index(["N", "m"])["ms"]
    usual, small = _read("hypervolume"), _read("small_hypervolume").query("exact > 0")
    large = _read("large_populations")
    ties = _read("ties").pivot_table("seconds", ["algorithm", "population"], "case")
    slowdown = ties.max(axis=1) / ties["plain"]
    study = _read("small_study").set_index("what")
    return {
        "least_lead": f"{built_in['lead'].min():.1f}",
        "most_lead": f"{built_in['lead'].max():.0f}",
        "slowest_case": f"{algorithm} on {problem} with {m} objectives",
        "fastest_run": f"{ours.min(axis=None):.2f}",
        "slowest_run": f"{ours.max(axis=None):.2f}",
        "least_from_parts": f"{from_parts.min():.2f}",
        "most_from_parts": f"{from_parts.max():.2f}",
        "moead_over_pygmo": f"{over_pygmo['MOEA/D']:.1f}",
        "first_call": f"{first['maoea, first call']:.0f}",
        "later_call": f"{first['maoea, later calls']:.1f}",
        "pymoo_call": f"{first['pymoo']:.1f}",
        "slowest_first_call": f"{first['MOEA/DD, first call']:.0f}",
        "slowest_large": f"{large['seconds'].max():.0f}",
        "most_memory": f"{large['memory_mb'].max():,.0f}",
        "most_with_ties": f"{slowdown.max():.1f}",
        "default_with_ties": f"{slowdown['SPEA2+SDE normalised'].max():.1f}",
        "small_study": f"{study.at['the study', 'seconds']:.0f}",
        "small_study_runs": f"{study.at['its runs', 'seconds']:.0f}",
        "small_study_over_imports": f"{study.at['the study', 'times_the_imports']:.0f}",
        "growth": f"{growth[2760, 10] / growth[276, 10]:.0f}",
        "hv_sets": f"{len(usual)}",
        "most_hv_error": f"{(usual['error'] / usual['hv']).max():.2%}",
        "small_sets": f"{len(small)}",
        "small_hv_error": f"{small['error'].max():.2%}",
    }


def peers_table() -> PlainTable:
    """A row for each algorithm and problem, with our lead at each m."""
    leads = _built_in()["lead"].dropna().unstack("m")
    rows = [[*case[::-1], *(f"{lead:.1f}" for lead in row)] for case, row in leads.iterrows()]
    return PlainTable(
        header=["algorithm", "problem", *(f"m = {m}" for m in leads)], rows=sorted(rows)
    )


def algorithms_table() -> PlainTable:
    ours = _read("against_peers").query("library == 'maoea' and problem == 'DTLZ2'")
    times = ours.pivot_table("seconds", "algorithm", "m", sort=False)
    rows = [[name, *(f"{seconds:.2f}" for seconds in row)] for name, row in times.iterrows()]
    return PlainTable(header=["algorithm", *(f"m = {m}" for m in times)], rows=rows)
