"""What a step is given: the planned study, and the files of its rule."""

import warnings
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

import yaml

if TYPE_CHECKING:
    from maoea.study.model import Study


@dataclass(frozen=True)
class Job:
    """One job of a rule."""

    plan_file: Path
    name: str  # of its algorithm, table or figure, for a rule that has a job for each
    inputs: list[Path]
    outputs: list[Path]

    @cached_property
    def plan(self) -> dict[str, Any]:
        """What `plan.write` has stored."""
        return dict(yaml.safe_load(self.plan_file.read_bytes()))

    @property
    def folder(self) -> Path:
        """The study's folder under results/."""
        return Path(self.plan["folder"])

    @cached_property
    def study(self) -> "Study":
        """The study as it was planned. A job that only copies files is quicker without it."""
        from maoea.study.file.loading import load_study

        with warnings.catch_warnings(action="ignore"):  # Snakemake has shown these once already
            return load_study(self.plan["file"], self.plan["overrides"], planned=self.plan["keys"])
