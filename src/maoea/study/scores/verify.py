"""Spot checks: rerun rows of runs.csv and compare."""

import csv
import math
import random
from collections.abc import Iterator
from pathlib import Path

from maoea.study.measures.indicators import score
from maoea.study.measures.references import needs_pool
from maoea.study.model import RUN_COLUMNS, AlgorithmEntry, Instance, Study
from maoea.study.runs import identity
from maoea.study.runs.execution import execute, feasible_objectives
from maoea.study.scores import pooling
from maoea.support.checks import one_of, spelling
from maoea.support.files import csv_text

_TOLERANCE = 1e-9  # runs repeat bit for bit, but the table has 12 digits and fronts use numpy


def spot_check(
    study: Study, table: Path, wanted: dict[str, str], count: int
) -> Iterator[tuple[bool, str]]:
    """Rerun up to `count` of the rows that have the wanted values: a verdict and a line each."""
    pairs = {(csv_text(a.name), csv_text(i.name), str(i.m)): (a, i) for a, i in study.pairs}
    with table.open(encoding="utf-8-sig", newline="") as file:
        reader = csv.DictReader(file)
        for column in (*RUN_COLUMNS, *study.indicators[:2]):  # an older release may lack IGD+
            one_of(f"column in {table}:", column, reader.fieldnames or [])
        rows = list(reader)
    for column, value in wanted.items():
        present = list(dict.fromkeys(row[column] for row in rows))
        value = one_of(column, value if value in present else spelling(value, present), present)
        rows = [row for row in rows if row[column] == value]
    beyond_reach = {cell for cell, pair in pairs.items() if not _can_rerun(study, *pair)}
    rows = [row for row in rows if _cell(row) not in beyond_reach]
    if not rows:
        raise ValueError(
            f"{table} has no such row that can be rerun. Another tool's runs cannot, and a score"
            " against pooled runs needs those runs: run the study here first"
        )
    for row in random.sample(rows, min(count, len(rows))):
        where = f"{row['algorithm']} on {row['problem']}, m = {row['m']}, seed {row['seed']}"
        if _cell(row) in pairs:
            same, details = _rerun(study, *pairs[_cell(row)], row)
            yield same, f"{where}: {details}"
        else:
            yield False, f"{where}: the study has no such run"


def _cell(row: dict[str, str]) -> tuple[str, str, str]:
    return row["algorithm"], row["problem"], row["m"]


def _can_rerun(study: Study, entry: AlgorithmEntry, instance: Instance) -> bool:
    if entry.files:
        return False
    return not needs_pool(instance.problem) or pooling.pool_file(study, instance).exists()


def _rerun(
    study: Study, entry: AlgorithmEntry, instance: Instance, row: dict[str, str]
) -> tuple[bool, str]:
    result = execute(identity.setting_of(study, entry, instance), int(row["seed"])).result
    points = feasible_objectives(result)
    reference = pooling.reference_of(study, instance)
    ours = {"evaluations": float(result.evaluations)}
    ours |= {name: score(points, reference, name) for name in study.indicators if name in row}
    all_same = True
    parts = []
    for name, value in ours.items():
        if math.isclose(value, float(row[name] or "nan"), rel_tol=_TOLERANCE):
            parts.append(f"{name} {value:.12g}")
        else:
            parts.append(f"{name} {value:.12g} (stored: {row[name]})")
            all_same = False
    return all_same, ", ".join(parts)
