"""Programs that were written against each release still run.

To try one on its own release, put that release's ``src`` and this ``tests`` on ``PYTHONPATH``, and
run ``python -m releases.program_1_0`` in an empty folder.
"""

from contextlib import chdir

import pytest
import yaml

from releases import program_1_0, program_1_1, program_1_2, program_1_3

from scheduler import bring_up_to_date, report_all

PROGRAMS = [program_1_0, program_1_1, program_1_2, program_1_3]


@pytest.mark.parametrize(
    "part",
    [part for program in PROGRAMS for part in program.PARTS],
    ids=lambda part: f"{part.__module__[-3:]}-{part.__name__}",
)
def test_the_library(part, here):
    part()


@pytest.fixture
def maoea_command(here, command, capsys):
    def run(*words):
        try:
            return command(*words)
        except SystemExit as stop:  # as after --help
            return stop.code, "".join(capsys.readouterr())

    return run


@pytest.mark.parametrize("program", PROGRAMS, ids=["1_0", "1_1", "1_2", "1_3"])
def test_the_command(program, maoea_command):
    program.commands(maoea_command)


@pytest.mark.slow
def test_a_process_pool():
    program_1_0.a_process_pool()


@pytest.mark.slow
@pytest.mark.parametrize(
    ("program", "study"),
    [(program_1_1, program_1_0.STUDY), (program_1_2, program_1_2.STUDY)],  # 1.1's includes 1.0's
    ids=["1_1", "1_2"],
)
def test_a_study(program, study, here, maoea_command):
    """A job takes seconds to start. So all but the last two are done here, before Snakemake."""
    file = here / f"{yaml.safe_load(study)['name']}.yaml"
    file.write_text(study)
    (here / "there").mkdir()
    with chdir("there"):
        report_all(bring_up_to_date(str(file)), but=["manifest", "page"])
    program.a_study(maoea_command)
