"""The commands of ``maoea``, and their arguments."""

import argparse
from pathlib import Path

from maoea import __version__

_STUDY = "a study file, or the name of a study under config/, such as paper, quick or fair"


def parse(words: list[str]) -> argparse.Namespace:
    """The command and its arguments. `passed_on` has what follows ``--`` in a study."""
    cut = words.index("--") if words[:1] == ["study"] and "--" in words else len(words)
    return _parser().parse_args(words[:cut], argparse.Namespace(passed_on=words[cut + 1 :]))


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="maoea", description="AnD and its rivals for many-objective optimisation."
    )
    parser.add_argument("--version", action="version", version=__version__)
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    def command(name: str, function: str, purpose: str) -> argparse.ArgumentParser:
        added = commands.add_parser(name, help=purpose, description=purpose, allow_abbrev=False)
        added.set_defaults(command=function)
        return added

    command("list", "list_names", "name the algorithms, their options and the problems")

    run = command("run", "run", "run an algorithm on a test problem, and score the result")
    run.add_argument("algorithm")
    run.add_argument("problem")
    run.add_argument("-m", type=int, help="number of objectives (default: 3, or an RE problem's)")
    run.add_argument("--evaluations", type=int, help="default: the paper's")
    run.add_argument("--population", type=int, help="default: by the number of objectives")
    run.add_argument("--seed", type=int, default=1, help="default: 1")
    run.add_argument("--sound", action="store_true", help="use the library's default options")
    run.add_argument(
        "--option",
        action="append",
        default=[],
        metavar="NAME=VALUE",
        help="change one option of the algorithm, as in parents=random; can be repeated",
    )
    run.add_argument("--save", type=Path, metavar="FILE.npz", help="write the result here")

    score = command("score", "score_files", "give IGD and HV for files of objective vectors")
    score.add_argument("files", nargs="+", type=Path, metavar="FILE")
    against = score.add_mutually_exclusive_group(required=True)
    against.add_argument("--problem", help="a built-in problem; it needs -m")
    against.add_argument(
        "--front",
        type=Path,
        metavar="FILE",
        help="reference points, for any other problem; a heading such as 'yield (max)' marks a"
        " maximised objective",
    )
    score.add_argument("-m", type=int, help="number of objectives")
    score.add_argument(
        "--columns",
        metavar="A,B,C",
        help="the objectives' names or places from 1; A,-B,+C says that the files hold B negated"
        " and C as it is",
    )
    score.add_argument(
        "--run-column", metavar="NAME", help="the column that tells runs apart, or several: A,B"
    )
    score.add_argument("--encoding", metavar="NAME", help="of text that is not UTF-8, as cp932")
    score.add_argument(
        "--scoring",
        choices=["independent", "paper"],
        help="of a built-in problem (default: independent); the paper's is fitted to its tables",
    )
    score.add_argument(
        "--keep",
        action="append",
        default=[],
        metavar="RULE",
        help="which rows count, as in status=ok or 'g1<=0', or 'all'; can be repeated",
    )
    score.add_argument(
        "--decimal",
        choices=[",", "."],
        metavar="MARK",
        help="the decimal mark, ',' or '.'; the other one then separates thousands",
    )

    study = command("study", "study", "run a study; whatever follows -- goes to Snakemake")
    study.add_argument("study", help=_STUDY)
    study.add_argument("--out", type=Path, default=Path(), help="folder to work in (default: .)")
    study.add_argument("--cores", default="all", help="default: all")
    study.add_argument("--slurm", action="store_true", help="submit the jobs to SLURM")

    verify = command("verify", "verify", "rerun rows of runs.csv, at random or as named")
    verify.add_argument("-n", type=int, default=5, help="how many rows at most (default: 5)")
    for flag in ("--algorithm", "--problem", "-m", "--seed"):
        verify.add_argument(flag, help="only rows that have this value")
    verify.add_argument("--table", type=Path, metavar="CSV", help="default: the study's runs.csv")

    redraw = command("redraw", "redraw", "remake the tables and statistical figures from runs.csv")
    for reader in (verify, redraw):
        reader.add_argument("--study", default="paper", help=f"{_STUDY} (default: paper)")
        reader.add_argument("--out", type=Path, help="the folder that the study was run in")
    return parser
