"""``maoea score``. tests/study/readers has the readers behind it."""

from pathlib import Path

import numpy as np
import pytest

import maoea

from conftest import ROOT

SAMPLES = ROOT / "tests/data/samples"
DTLZ2 = "--problem", "DTLZ2", "-m", 3


def test_points_beyond_the_front_get_a_warning(command):
    status, output = command("score", SAMPLES / "negated.csv", *DTLZ2)
    assert status == 0 and "lie beyond the true front of DTLZ2" in output
    assert "beyond" not in command("score", SAMPLES / "own_to_frame.csv", *DTLZ2)[1]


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
def test_rounding_is_allowed_for_and_dropped_points_are_counted(
    m, digits, shortfall, here, command
):
    points, c3 = on_the_edge_of_c3(m), ("--problem", "C3-DTLZ4", "-m", m)
    np.savetxt("edge", points, digits)
    np.save("single.npy", points.astype(np.float32))
    np.savetxt("inside", np.vstack([points, points[:7] * (1 - shortfall)]), digits)
    status, output = command("score", "edge", "single.npy", "inside", *c3)
    assert status == 0 and output.count("warning") == 1
    assert "inside, run 1: 7 of 98 points break the constraints of C3-DTLZ4" in output
    exact = maoea.igd(points, maoea.get_problem("C3-DTLZ4", m).reference_front())
    assert [row[2] for row in scores(output)] == ["91"] * 3
    assert [float(row[3]) for row in scores(output)] == pytest.approx([exact] * 3, rel=1e-3)


def test_dominated_rows_count_for_igd(here, command):
    Path("front").write_text("0 8\n6 0\n")
    Path("run").write_text("0 5\n#\n0 5\n6 5\n")  # (6, 5) is dominated, but nearer to (6, 0)
    igds = [float(row[3]) for row in scores(command("score", "run", "--front", "front")[1])]
    assert igds == pytest.approx([(3 + 61**0.5) / 2, (3 + 5) / 2])


def test_the_error_names_the_flag_and_the_flag_works(here, command):
    Path("wide.csv").write_text("trial,a,b,c,d\n1,9,1,0,0\n2,9,0,1,0\n")
    status, output = command("score", "wide.csv", *DTLZ2)
    assert status == 2 and "--columns" in output
    status, output = command(
        "score", "wide.csv", *DTLZ2, "--columns", "b,c,d", "--run-column", "trial"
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


@pytest.mark.parametrize(
    ("front", "run", "doubt"),
    [
        ("cost,yield\n10,20\n16,28\n", "cost,yield\n13,24\n", "dominate others"),
        ("cost yield (max)\n10 28\n16 20\n", "13 24\n", "so it is not used"),
        ("cost,yield (max)\n10,20\n16,28\n", "id,cost,yield\n1,13,-24\n", "=cost,-yield"),
        ("cost,yield\n10,28\n16,20\n", "cost,yield (max)\n13,24\n", "maximises other objectives"),
        ("10 28\n", "13 24\n", "front: the front has no range in f1, f2."),
        ("a,b,c\n10,28,.5\n16,20,.5\n", "13 24 .5\n", "front: the front has no range in c."),
    ],
)
def test_a_doubtful_front_or_direction_gets_a_warning(front, run, doubt, here, command):
    Path("front").write_text(front)
    Path("run").write_text(run)
    status, output = command("score", "run", "--front", "front")
    assert status == 0 and doubt in output


@pytest.mark.parametrize(
    ("front", "flags", "message"),
    [
        ("10 28\n16 20\n", ["-m", 3], "-m is 3, but the front has 2"),
        ("10 28 1.5\n16 20 1.5\n", [], "run, line 1: 2 values for 3 objectives"),
        ("10.5\n16.5\n", [], "front, line 1: 1 values"),
        ("10 28\n16 nan\n", [], "front, line 2: a value is NaN"),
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


@pytest.fixture
def against(here, command):
    """The status and the output of scoring a text against a front."""

    def score(run, front="cost,yield\n10,20\n20,10\n"):
        Path("front").write_text(front, "utf-8")
        Path("run").write_text(run, "utf-8")
        return command("score", "run", "--front", "front")

    return score


THOUSANDS = "cost,yield\n1000,2000\n2000,1000\n"


def only_run(output):
    """Its number of points, its IGD and its HV."""
    (row,) = (line for line in output.splitlines() if line.startswith("run,"))
    return [float(cell) for cell in row.split(",")[2:]]


@pytest.mark.parametrize(
    ("run", "status", "words"),
    [
        ('cost,yield\n"1,100","2,000"\n"2,000",950\n', 2, "line 2: 1,100 is ambiguous"),
        ("cost;yield\n1,100;2,000\n", 0, "line 2: 1,100 is ambiguous"),
        ("cost\tyield\n1,100\t2,000\n", 0, "line 2: 1,100 is ambiguous"),
        ("cost;yield\n1.125;2.375\n", 0, "line 2: 1.125 is ambiguous"),
        ("cost\tyield\n1.100\t950\n", 0, "line 2: 1.100 is ambiguous"),
        ('[{"cost": "1,100", "yield": "2,000"}]', 0, "row 1: 1,100 is ambiguous"),
        ("cost,yield\n1.125,2.375\n", 0, "objective 1 is over 100 times as large or as small"),
        *[
            (f"cost;yield\n{cell};{cell}\n950;900\n", 2, "a number. Use no thousands separator")
            for cell in ("1,100.5", "1.100,5", "1'100", "1 100", "1\u202f100", "1,10,000")
        ],
    ],
)
def test_a_thousands_separator_is_never_taken_for_a_decimal_mark_in_silence(
    run, status, words, against
):
    found, output = against(run, THOUSANDS)
    assert found == status and words in output


@pytest.mark.parametrize(
    "run", ["1,100;1,5\n", "1,100;0,995\n", '"1,100","1,5"\n', "1.100,1.500\n"]
)
def test_decimals_that_can_be_nothing_else_need_no_remark(run, against):
    status, output = against(run, "1,2\n2,1\n")
    assert status == 0 and "warning" not in output and only_run(output)[1] < 1


def test_only_points_far_beyond_a_given_front_get_a_warning(against):
    assert "points lie beyond" in against("500,1500\n", THOUSANDS)[1]
    assert "warning" not in against("950,1950\n", THOUSANDS)[1]


@pytest.mark.parametrize(
    "summary",
    [
        *[f"{label},15.5,15.5" for label in ("Mean", "AVERAGE:", "Std. Dev.", "50%", "Mittelwert")],
        "\nMean,15.5,15.5\nmedian,15.5,15.5\nstd,6.4,6.4\nmin,11,11\nGrand Total,31,",
    ],
)
@pytest.mark.parametrize("label", ["id", "design", ""])
def test_a_summary_is_no_solution(summary, label, against):
    status, output = against(f"{label},cost,yield\n1,11,20\n2,20,11\n{summary}\n")
    assert status == 0 and "labels a summary, which is left out" in output
    assert only_run(output) == pytest.approx([2, 1, 0.19 / 1.1**2])


@pytest.mark.parametrize(
    ("run", "words"),
    [
        ("id,cost,yield\n1,11,20\n2,20,11\nKeskiarvo,15.5,15.5\n", "line 4: the row has no number"),
        ("id,cost,yield\n1,11,20\n2,20,11\n,15.5,15.5\n", "line 4: the row has no number"),
        (
            "run,cost,yield\n1,11,20\n1,20,11\nsum,11,20\nsum,20,11\n",
            "'sum' was taken as the label",
        ),
        (",cost,yield\nmean,15.5,15.5\nstd,6.4,6.4\n", "it has only summaries"),
    ],
)
def test_what_may_be_a_summary_is_named(run, words, against):
    assert words in against(run)[1]


def test_a_setting_that_is_called_mean_is_no_summary(against):
    output = against("pooling,cost,yield\nmean,11,20\nmean,20,11\nmax,15,15\n")[1]
    assert "warning" not in output and only_run(output)[0] == 3


MARKED = "cost,yield,{0}\n11,20,{1}\n20,11,{1}\n11,11,{2}\n"


@pytest.mark.parametrize(
    "marks",
    [
        *[(name, "TRUE", "FALSE") for name in ("is_feasible", "isFeasible", "Is feasible?")],
        *[("feas", "Y", "N"), ("is.feasible", "T", "F"), ("Feasible", "WAHR", "FALSCH")],
        *[("infeasible", 0, 1), ("not_feasible", "no", "yes"), ("user_attrs_feasible", 1, 0)],
    ],
)
def test_a_column_of_feasibility_is_honoured(marks, against):
    status, output = against(MARKED.format(*marks))
    assert status == 0 and "warning" not in output
    assert only_run(output) == pytest.approx([2, 1, 0.19 / 1.1**2])


@pytest.mark.parametrize(
    "marks",
    [
        *[("feasibility", 1, 0), ("valid", 1, 0), ("violation", 0, 2.5), ("CV", 0, 2.5)],
        *[("ok", "TRUE", "FALSE"), ("status", "feasible", "infeasible")],
    ],
)
def test_a_column_that_may_tell_feasibility_is_named_as_ignored(marks, against):
    output = against(MARKED.format(*marks))[1]
    assert f"{marks[0]} may tell which rows are feasible" in output and only_run(output)[0] == 3
