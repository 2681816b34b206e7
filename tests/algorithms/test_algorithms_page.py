"""docs/algorithms.md and the docstrings against the algorithms themselves."""

import re
from ast import literal_eval

import numpy as np

import maoea
from maoea.study.file.loading import load_study

from conftest import ROOT
from toys import ALL, each_algorithm, minimize

PAGE = (ROOT / "docs/algorithms.md").read_text("utf-8")


@each_algorithm
def test_the_page_lists_every_option_with_its_default(algorithm):
    algorithm, listed = algorithm.removesuffix(" normalised"), {}
    for options, owners, default in re.findall(r"^\| (`.+?) \| (.+?) \| `(.+?)` \|", PAGE, re.M):
        if algorithm in (ALL if owners == "all" else owners.split(", ")):
            listed |= dict.fromkeys(re.findall(r"\w+", options), literal_eval(default))
    assert listed == maoea.get_algorithm(algorithm).all_options()


@each_algorithm
def test_help_describes_every_option_with_its_default(algorithm):
    chosen, described = maoea.get_algorithm(algorithm), {}
    for options, values in re.findall(r"^ *([\w, ]+?) : (.*)", chosen.__doc__, re.M):
        default = re.search(r'"\w+"(?= \(default\))|(?<=default )\d+', values)[0]
        described |= dict.fromkeys(options.split(", "), literal_eval(default))
    assert described == chosen.all_options() and "Raises" in chosen.__doc__


@each_algorithm
def test_get_algorithm_names_every_option(algorithm):
    algorithm = algorithm.removesuffix(" normalised")
    line = "".join(re.findall(rf"- {re.escape(algorithm)}[:,].*", maoea.get_algorithm.__doc__))
    listed = {"crossover_index", "mutation_index", *re.findall(r"`(\w+)`", line)}
    assert listed == set(maoea.get_algorithm(algorithm).all_options())


def test_every_literal_twin_that_the_source_names_exists():
    source = " ".join(file.read_text("utf-8") for file in ROOT.glob("src/maoea/[ao]*/*.py"))
    twins = re.findall(r"`(\w+)`\s+in\s+(tests/oracles/\w+\.py)", source)
    assert {file for _, file in twins} == {
        file.relative_to(ROOT).as_posix() for file in ROOT.glob("tests/oracles/[a-z]*.py")
    }
    for function, file in twins:
        assert f"def {function}(" in (ROOT / file).read_text("utf-8")


def test_the_examples_run():
    names = {}
    exec("\n".join(re.findall(r"```python\n(.*?)```", PAGE, re.S)), names)
    assert names["result"].settings["options"]["neighbours"] == 10

    entries = {entry.name: entry.algorithm for entry in load_study("mixtures").algorithms}
    shown, studied = names["better_and"], entries["AnD + tournament + no angles + nearest"]
    assert np.array_equal(*(minimize(names["problem"], each).X for each in (shown, studied)))
