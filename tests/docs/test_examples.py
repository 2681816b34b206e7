"""The Python examples in the README and the docs run."""

import re
import sys

import pytest
from matplotlib import pyplot

import maoea

from conftest import ROOT


def examples(page):
    return re.findall(r"```python\n(.*?)```", (ROOT / page).read_text("utf-8"), re.S)


@pytest.mark.parametrize("page", ["README.md", "docs/reference.md", "docs/simulators.md"])
def test_the_examples_in_the_docs_run(page, here):
    names = {"__name__": __name__}
    for block in examples(page):
        exec(block, names)
    pyplot.close("all")
    assert names["result"].feasible.any()


@pytest.mark.slow
@pytest.mark.skipif(sys.platform == "win32", reason="the solver is a shell script")
def test_the_time_limit_turns_a_hang_into_a_failed_design(here):
    solver = here / "solver"
    solver.write_text(
        "#!/bin/sh\ncase $1 in 0.0) exec sleep 99;; 1.0) exit 1;; esac\necho $1 -$1\n"
    )
    solver.chmod(0o755)
    names = {}
    exec(next(block for block in examples("docs/simulators.md") if "timeout=" in block), names)

    def simulate(x):
        return names["simulate"](x, seconds=0.1 if x[0] == 0 else 600)

    problem = maoea.Problem(simulate, 0, 1, vectorized=False)
    result = maoea.minimize(problem, evaluations=4, population=4, start=[[0], [1]], failures="skip")
    assert result.failed == 2 and "TimeoutExpired" in result.first_failure
    assert (result.F == result.X * [1, -1]).all()
