"""``maoea score``. tests/study/readers has the readers behind it."""

from pathlib import Path

import numpy as np
import pytest

import maoea

from conftest import ROOT

SAMPLES = ROOT / "tests/data/samples"
DTLZ2 = "--problem", "DTLZ2", "-m", 3


@pytest.mark.parametrize(
    ("row", "is_refused"),
    [
        ("0.57,0.57,0.57", False),  # a file's rounding
        ("0.5,0.5,0.5", True),
        ("-0.01,3,3", False),
        ("-0.03,3,3", True),  # it dominates no point of the front, but is below its least
    ],
)
def test_points_beyond_the_true_front_are_refused(row, is_refused, here, command):
    Path("run").write_text(f"1,0,0\n{row}\n")
    assert command("score", "run", *DTLZ2)[0] == (2 if is_refused else 0)
    assert command("score", "run", *DTLZ2, "--keep", "all")[0] == 0


def test_a_file_can_hold_every_objective_negated(command):
    status, output = command("score", SAMPLES / "negated.csv", *DTLZ2)
    assert status == 2 and "--columns=-1,-2,-3" in output
    settled = command("score", SAMPLES / "negated.csv", *DTLZ2, "--columns=-1,-2,-3")[1]
    assert (
        scores(settled)[0][1:] == scores(command("score", SAMPLES / "optuna.csv", *DTLZ2)[1])[0][1:]
    )


def test_the_papers_scoring_must_be_asked_for(here, command):
    front = maoea.get_problem("WFG3", 3).reference_front("random")
    np.save("run.npy", front[:50])

    def scored(*flags):
        output = command("score", "run.npy", "--problem", "WFG3", "-m", 3, *flags)[1]
        return [float(cell) for cell in scores(output)[0][3:]]

    def hv(bound):
        return maoea.hypervolume(front[:50] / (1.1 * np.array(bound)), np.ones(3))

    assert scored() == pytest.approx([maoea.igd(front[:50], front), hv([2, 4, 6])])
    assert scored("--scoring", "paper")[1] == pytest.approx(hv([3, 5, 7]))
    assert command("score", "run.npy", "--front", "run.npy", "--scoring", "paper")[0] == 2


def test_another_number_of_variables_gets_a_warning(here, command):
    for name in ("HypE_WFG4_M3_D12_1.csv", "HypE_WFG4_M3_D24_1.csv", "front"):
        Path(name).write_text("2,0,0\n0,4,0\n0,0,6\n")
    wfg4, doubt = ("--problem", "WFG4", "-m", 3), "variables as 12, but WFG4 has 24 here"
    status, output = command("score", "HypE_WFG4_M3_D12_1.csv", *wfg4)
    assert status == 0 and doubt in output
    assert "warning" not in command("score", "HypE_WFG4_M3_D24_1.csv", *wfg4)[1]
    assert "warning" not in command("score", "HypE_WFG4_M3_D12_1.csv", "--front", "front")[1]


def on_the_edge_of_c3(m):
    """Points of C3-DTLZ4's front, where f_j² / 4 and the other squares sum to 1 for the largest."""
    points = np.random.default_rng(m).dirichlet(np.ones(m), 91)
    squares = points**2
    return points / np.sqrt(squares.sum(axis=1) - 0.75 * squares.max(axis=1))[:, None]


@pytest.mark.parametrize(
    ("m", "digits", "shortfall"),
    [
        (3, "%.6f", 1e-5),
        (3, "%.3f", 1e-2),
        (3, "%.4g", 1e-2),
        (3, "%.18e", 1e-5),
        (4, "%.5g", 1e-3),
    ],
)
def test_rounding_is_allowed_for_and_infeasible_points_are_left_out(
    m, digits, shortfall, here, command
):
    points, c3 = on_the_edge_of_c3(m), ("--problem", "C3-DTLZ4", "-m", m)
    np.savetxt("edge", points, digits)
    np.save("single.npy", points.astype(np.float32))
    np.savetxt("inside", np.vstack([points, points[:7] * (1 - shortfall)]), digits)
    status, output = command("score", "edge", "single.npy", "inside", *c3)
    assert status == 0 and "warning" not in output
    exact = maoea.igd(points, maoea.get_problem("C3-DTLZ4", m).reference_front("random"))
    assert [row[2] for row in scores(output)] == ["91"] * 3
    assert [float(row[3]) for row in scores(output)] == pytest.approx([exact] * 3, rel=1e-3)


def test_dominated_rows_count_for_igd(here, command):
    Path("front").write_text("0 8\n6 0\n")
    Path("run").write_text("0 5\n#\n0 5\n6 5\n")  # (6, 5) is dominated, but nearer to (6, 0)
    igds = [float(row[3]) for row in scores(command("score", "run", "--front", "front")[1])]
    assert igds == pytest.approx([(3 + 61**0.5) / 2, (3 + 5) / 2])


def test_the_error_names_the_flag_and_the_flag_works(here, command):
    Path("wide.csv").write_text("größe,a,b,c,d,trial\n9,9,1,0,0,1\n9,9,0,1,0,2\n", "latin-1")
    status, output = command("score", "wide.csv", *DTLZ2)
    assert status == 2 and "--columns" in output
    status, output = command(
        "score",
        "wide.csv",
        *DTLZ2,
        "--columns",
        "b,c,d",
        "--run-column",
        "trial",
        "--encoding",
        "latin-1",
    )
    assert (
        status == 0
        and [line.split(",")[-1] for line in output.split()[1:]] == ["0.09090909091"] * 2
    )


def test_too_many_points_for_hv_still_get_their_igd(here, command):
    points = abs(np.random.default_rng(0).normal(size=(21_000, 5)))
    np.save("many.npy", points / np.linalg.norm(points, axis=1, keepdims=True))
    status, output = command("score", "many.npy", "--problem", "DTLZ2", "-m", 5)
    assert status == 2 and "many.npy, run 1: with more than 4 objectives, HV is limited" in output
    assert "many.npy,1,21000,0.0" in output


def scores(output):
    """The cells of each line under the header."""
    return [line.split(",") for line in output.splitlines()[1:] if not line.startswith("maoea:")]


def test_runs_of_several_algorithms_are_named(here, command):
    rows = ["A,1,1,0,0", "B,1,0,1,0", "A,2,0,0,1", "A,1,0,1,0"]
    Path("all.csv").write_text("\n".join(["algorithm,run,f1,f2,f3", *rows]))
    status, output = command("score", "all.csv", *DTLZ2)
    assert status == 0 and "warning" not in output
    assert [row[1:3] for row in scores(output)] == [["A/1", "2"], ["B/1", "1"], ["A/2", "1"]]


# The one point lies halfway between the front's two ends, 3 and 4 away in each objective.
IGD, HV = 5, (1.1 - 3 / 6) * (1.1 - 4 / 8) / 1.1**2


@pytest.mark.parametrize(
    ("front", "run", "flags"),
    [
        ("10 28\n16 20\n", "13 24\n", []),
        ("10 28\n16 20\n", "13 24\n", ["-m", 2]),
        ("[[10, 28], [16, 20]]", "[13, 24]", []),
        (",f2,f1,x1\n0,28,10,.5\n1,20,16,.5\n", "f1,f2\n13,24\n", []),
        ("cost,mass\n10,28\n16,20\n", "Mass,width,Cost\n24,7,13\n", []),
        ("cost,yield (max)\n10,20\n16,28\n", "cost,yield\n13,24\n", []),
        ("cost,yield (max)\n$,kg\n10,20\n\n16,28\n", "yield,cost\n24,13\n", []),
        ("cost,yield\uff08max\uff09\n10,20\n16,28\n", "yield,cost\n24,13\n", []),
        ("cost,yield (max)\n10,20\n16,28\n", "13,-24\n", ["--columns", "1,-2"]),
    ],
)
def test_a_front_stands_in_for_the_problem(front, run, flags, here, command):
    Path("front").write_text(front, "utf-8")
    Path("run").write_text(run)
    status, output = command("score", "run", "--front", "front", *flags)
    assert status == 0 and "warning" not in output
    assert [float(cell) for cell in scores(output)[0][3:]] == pytest.approx([IGD, HV])


def test_a_front_can_be_an_array_or_a_saved_result(here, command):
    names = {"objective_names": ["cost", "yield"], "maximize": [1]}
    settings = {"algorithm": "AnD", "problem": "plant", "population": 2} | names
    F, X = np.array([[10.0, 20], [16, 28]]), np.zeros((2, 1))
    maoea.Result(X=X, F=F, G=X[:, :0], evaluations=2, seed=1, settings=settings).save("front.npz")
    np.save("front.npy", [[10, 28], [16, 20]])
    Path("run").write_text("cost,yield\n11,27\n")  # near the best corner only if yield is maximised
    for front, shortfall in {"front.npz": 1 / 8, "front.npy": 7 / 8}.items():
        hv = float(scores(command("score", "run", "--front", front)[1])[0][4])
        assert hv == pytest.approx((1.1 - 1 / 6) * (1.1 - shortfall) / 1.1**2)


def test_a_front_without_a_range_gives_igd_alone(here, command):
    Path("front").write_text("a,b,c\n10,28,.5\n16,20,.5\n")
    Path("run").write_text("13 24 .5\n")
    status, output = command("score", "run", "--front", "front")
    assert (
        status == 2 and "no range in c" in output and scores(output) == [["run", "1", "1", "5", ""]]
    )


def test_a_file_that_maximises_what_the_front_does_not_is_refused(here, command):
    Path("front").write_text("cost,yield\n10,28\n16,20\n")
    Path("run").write_text("cost,yield (max)\n13,24\n")
    assert command("score", "run", "--front", "front")[0] == 2
    assert command("score", "run", "--front", "front", "--columns", "cost,+yield")[0] == 0


@pytest.mark.parametrize(
    ("front", "flags", "message"),
    [
        ("10 28\n16 20\n", ["-m", 3], "front: it has 2 columns of numbers for 3"),
        ("10 28 1.5\n16 20 1.5\n", [], "run: it has 2 columns of numbers for 3"),
        ("10.5\n16.5\n", [], "front: there is no row"),
        ("10 28\n16 nan\n", [], "front, line 2, column 2"),
        ("10 28\n16 1e200\n", [], "front: the front has a size above"),
        ("f1,f2,feasible\n10,28,false\n", [], "front: the front has no points"),
    ],
)
def test_a_faulty_front_is_named(front, flags, message, here, command):
    Path("front").write_text(front)
    Path("run").write_text("13 24\n")
    status, output = command("score", "run", "--front", "front", *flags)
    assert status == 2 and f"maoea: {message}" in output


def test_either_a_problem_with_its_m_or_a_front(command, capsys):
    assert command("score", "a", "--problem", "DTLZ2") == (
        2,
        "maoea: --problem needs -m, the number of objectives\n",
    )
    for flags, message in [((), "is required"), ((*DTLZ2, "--front", "b"), "not allowed with")]:
        with pytest.raises(SystemExit):
            command("score", "a", *flags)
        assert message in capsys.readouterr().err
