"""The outcome of a run."""

from collections.abc import Iterable, Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass, fields, replace
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

import numpy as np
from numpy.typing import NDArray

from maoea.algorithms.copies import first_of_each
from maoea.algorithms.search import default_population
from maoea.formats import run_file
from maoea.formats.evaluation_log import Log, is_database
from maoea.support.arrays import Flags, Floats, Integers
from maoea.support.checks import one_of, point_table, real_array, true_or_false

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from pandas import DataFrame


@dataclass(frozen=True, eq=False, repr=False)
class Result:
    """The population at the end of a run, as `minimize` returns it.

    It may hold dominated and infeasible solutions: `front` gives the best ones, and `compromise`
    a single one. `to_frame`, `plot` and `save` show and keep it. ``len`` counts its solutions.
    ``result[rows]`` is a result with only those solutions. It takes a mask, row numbers, a single
    one or a slice, and raises IndexError for any that do not fit.

    Attributes
    ----------
    X, F, G
        Variables, objectives and constraints, a row a solution. F has the problem's own signs
        and units. A constraint is met where ``G <= 0``; without constraints G has no columns.
    evaluations
        How many were used.
    seed
        Give it to `minimize` to repeat the run.
    settings
        The algorithm, its options, the problem, the population and the budget, as plain data.

    Examples
    --------
    >>> from maoea import get_problem, minimize
    >>> result = minimize(get_problem("DTLZ2", 3), "AnD", evaluations=200, population=20, seed=1)
    >>> result
    <Result of AnD on DTLZ2: 20 solutions, 20 feasible, 200 evaluations, seed 1>
    >>> result.F.shape, len(result.compromise())
    ((20, 3), 1)
    >>> list(result.front().to_frame())[:5]
    ['f1', 'f2', 'f3', 'x1', 'x2']
    >>> bool(result[result.F[:, 0] < 0.5].compromise().F[0, 0] < 0.5)
    True
    """

    X: Floats
    F: Floats
    G: Floats
    evaluations: int
    seed: int
    settings: dict[str, Any]

    def __len__(self) -> int:
        return len(self.X)

    def __getitem__(self, rows: Any) -> "Result":
        numbers = _row_numbers(rows, len(self))
        return replace(self, X=self.X[numbers], F=self.F[numbers], G=self.G[numbers])

    # With a length and an index, Python and numpy would take a result for a sequence of results,
    # each of them a sequence again, without end. These three keep it one object, so that an array
    # or a DataFrame can hold results.
    __iter__ = None
    __reversed__ = None

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> NDArray[np.object_]:
        if dtype is not None and np.issubdtype(dtype, np.number):
            raise TypeError("a Result is not a table of numbers, but its X, F and G are")
        holder = np.empty((), object)
        holder[()] = self
        return holder

    def __repr__(self) -> str:
        text = (
            f"Result of {self.settings['algorithm']} on {self.settings['problem']}:"
            f" {len(self)} solutions, {self.feasible.sum()} feasible,"
            f" {self.evaluations} evaluations, seed {self.seed}"
        )
        if self.failed:
            text += f"; {self.failed} failed, the first with: {self.first_failure}"
        return f"<{text}>"

    @property
    def population(self) -> int:
        """The population size really used. RVEA and Two_Arch2 can end with fewer solutions."""
        return int(self.settings["population"])

    @property
    def feasible(self) -> Flags:
        """Flags the solutions that meet every constraint."""
        return np.asarray((self.G <= 0).all(axis=1))

    @property
    def failed(self) -> int:
        """How many of the evaluations failed, under ``failures="skip"``."""
        return int(self.settings.get("failed", 0))

    @property
    def first_failure(self) -> str | None:
        """The cause of the first failure, with its design. None if nothing failed."""
        return self.settings.get("first_failure")

    def front(self) -> "Result":
        """The feasible solutions that no other feasible one dominates.

        One solution dominates another if it is no worse in any objective, and better in some.

        Returns
        -------
        Result
            Those rows, in their order. It is empty if no solution is feasible.

        Raises
        ------
        ValueError
            If a feasible solution has NaN as an objective.
        """
        from moocore import is_nondominated

        best = self[self.feasible]
        if len(best):
            best = best[is_nondominated(_ranks(best._costs()), keep_weakly=True)]
        if any(self.settings.get("integrality", ())):  # a log can hold a design twice
            best = best[first_of_each(best.X)]
        return best

    def compromise(self, weights: Sequence[float] | Mapping[str, float] | None = None) -> "Result":
        """The one solution of the front whose worst objective is least bad.

        Each objective is scaled to run from 0 at its best on the front to 1 at its worst, and
        multiplied by its weight. The solution with the least maximum is chosen::

            max over k of weights[k] * (f[k] - best[k]) / (worst[k] - best[k])

        Ties go to the smallest sum of those terms.

        Parameters
        ----------
        weights
            How much each objective matters: a number for each, or a dict by name in which a
            missing name has 1. By default all matter alike.

        Returns
        -------
        Result
            With one row, so ``.X[0]`` is the design and ``.F[0]`` its objectives.

        Raises
        ------
        ValueError
            If no solution is feasible, a name is unknown, a weight is negative or not finite, or
            all are 0.
        """
        importance, front = self._weights(weights), self.front()
        if not len(front):
            or_empty = "" if len(self) else ", or the result was narrowed to no rows"
            raise ValueError(f"there is no compromise to pick: no solution is feasible{or_empty}")
        costs = point_table("F", front._costs())
        span = np.ptp(costs, axis=0)
        regrets = importance * (costs - costs.min(axis=0)) / np.where(span > 0, span, 1)
        return front[np.lexsort([regrets.sum(axis=1), regrets.max(axis=1)])[0]]

    def to_frame(self) -> "DataFrame":
        """The solutions as a table.

        Returns
        -------
        pandas.DataFrame
            A row a solution. The columns are the objectives and the variables, by their names or
            as f1, f2, ... and x1, x2, ..., then the constraints g1, g2, ... and ``feasible``.
            A heading that an earlier column has taken gets an underscore, as in g1_.
        """
        from pandas import DataFrame

        variables = self.settings.get("variable_names") or _numbered("x", self.X)
        names = [*self.settings["objective_names"], *variables, *_numbered("g", self.G)]
        *headings, feasible = distinct_headings([*names, "feasible"])
        frame = DataFrame(np.hstack([self.F, self.X, self.G]), columns=headings)
        frame[feasible] = self.feasible
        return frame

    def plot(
        self,
        ax: "Axes | None" = None,
        *,
        normalise: bool | None = None,
        kind: Literal["parallel", "scatter"] = "parallel",
        variables: bool = False,
    ) -> "Axes":
        """Draw the solutions, the infeasible ones in grey.

        Results that are drawn on the same axes share one scale, and each has its own colour::

            ax = result.front().plot()
            result.compromise().plot(ax=ax)

        Parameters
        ----------
        ax
            Where to draw; by default a new figure. A scatter of three objectives needs axes with
            ``projection="3d"``.
        normalise
            Give each axis its own scale from 0 to 1. By default parallel coordinates do, and a
            result that joins others is drawn as they are.
        kind
            "parallel" coordinates, or a "scatter" for two or three objectives.
        variables
            Draw the variables, by their names, in place of the objectives.

        Returns
        -------
        matplotlib.axes.Axes
            ``ax.figure.savefig("front.png")`` keeps the picture.

        Raises
        ------
        ValueError
            If a scatter would not have 2 or 3 axes, or `ax` holds a result that was drawn with
            another `kind`, `normalise` or number of axes.
        """
        from maoea.plots import solutions

        one_of("kind of plot", kind, ("parallel", "scatter"))
        normalise = None if normalise is None else true_or_false("normalise", normalise)
        if true_or_false("variables", variables):
            values = self.X
            labels = self.settings.get("variable_names") or _numbered("x", self.X)
        else:
            values = self.F
            labels = list(self.settings["objective_names"])
            for k in self.settings["maximize"]:
                labels[k] += "\n(maximise)"
        title = f"{self.settings['algorithm']} on {self.settings['problem']}"
        shown = solutions.Solutions(values, self.feasible, title, self.seed)
        return solutions.draw(ax, shown, labels, kind, normalise)

    def save(self, path: str | PathLike[str]) -> None:
        """Write an ``.npz`` archive, which `load` reads and ``numpy.load`` opens without pickle.

        Parameters
        ----------
        path
            Its folders are made if need be. A saved result of that name is replaced, whole or not
            at all.

        Raises
        ------
        FileExistsError
            If any other kind of file has that name, such as a log.
        OSError
            If the file cannot be written.
        """
        if not run_file.may_be_replaced(Path(path)):
            raise FileExistsError(
                f"{path} is not a saved result, and was left as it is. Save under another name"
            )
        run_file.write(Path(path), vars(self))

    @staticmethod
    def load(path: str | PathLike[str]) -> "Result":
        """Read a result from a file of this release or an earlier one.

        Parameters
        ----------
        path
            What `save` wrote, a study's raw run, or the `log` of a call of `minimize`.

        Returns
        -------
        Result
            From a log it holds every successful evaluation, and its `front` is the best ever seen.

        Raises
        ------
        ValueError
            If the file is damaged, is of another kind, or needs a newer release.
        OSError
            If it cannot be read.
        """
        if is_database(Path(path)):
            return _from_log(Path(path))
        entries = run_file.read(Path(path))
        result = Result(**{field.name: entries[field.name] for field in fields(Result)})
        if fault := _fault_of(result):
            raise ValueError(f"{path} is damaged, or is not a saved run: {fault}")
        return result

    def _costs(self) -> Floats:
        costs = real_array("F", self.F)
        if np.isnan(costs).any():
            row = np.argwhere(np.isnan(costs))[0, 0]
            raise ValueError(f"F has NaN in row {row} of the feasible ones: {costs[row].tolist()}")
        costs[:, self.settings["maximize"]] *= -1
        return costs

    def _weights(self, weights: Any) -> Floats:
        names = self.settings["objective_names"]
        if weights is None or hasattr(weights, "keys"):
            by_name = {} if weights is None else dict(weights)
            for name in by_name:
                one_of("objective", name, names)
            weights = [by_name.get(name, 1) for name in names]
        values = real_array("weights", weights)
        in_range = ((values >= 0) & (values < np.inf)).all()
        if values.shape != (len(names),) or not in_range or not values.any():
            raise ValueError(
                f"weights must be {len(names)} numbers of at least 0, and not all 0: {weights!r}"
            )
        return values / values.max()  # so that no product overflows


def completed(settings: dict[str, Any], F: Floats, G: Floats) -> dict[str, Any]:
    """The settings that were known before a run, with what only the problem's answers tell."""
    return settings | {
        "algorithm": f"C-{settings['algorithm']}" if G.shape[1] else settings["algorithm"],
        "objective_names": settings["objective_names"] or _numbered("f", F),
        "population": settings["population"] or default_population(F.shape[1]),
    }


def distinct_headings(names: Iterable[str]) -> list[str]:
    """The names, with underscores added to any that is already taken."""
    headings: dict[str, None] = {}
    for name in names:
        while name in headings:
            name += "_"
        headings[name] = None
    return list(headings)


def _ranks(costs: Floats) -> Integers:
    """Each value's place in its column. Dominance stays the same, and moocore sees no infinity."""
    return np.column_stack([np.unique(column, return_inverse=True)[1] for column in costs.T])


def _row_numbers(rows: Any, count: int) -> Integers:
    """The rows that a mask, numbers or a slice pick out of `count`."""
    is_labelled_mask = hasattr(rows, "iloc") and np.asarray(rows).dtype == bool
    if is_labelled_mask and list(rows.index) != list(range(len(rows))):
        raise IndexError(
            "this mask is not in the result's order, as happens when its table was sorted or"
            " filtered. Pass the rows' numbers instead: result[mask.index[mask]]"
        )
    takes = f"a result of {count} solutions takes a mask of that length, row numbers or a slice"
    if isinstance(rows, str):
        raise IndexError(f"{takes}, not {rows!r}. Its to_frame() has the columns by name")
    try:
        numbers: Integers = np.atleast_1d(np.arange(count)[rows])
    except IndexError as error:
        raise IndexError(f"{takes}: {error}") from None
    if numbers.ndim != 1:
        raise IndexError(f"{takes}, not {rows!r}")
    return numbers


def _from_log(path: Path) -> Result:
    with closing(Log(path)) as log:
        if not log.settings:
            raise ValueError(f"{path} is an empty database, not a log of maoea's")
        settings, logged = dict(log.settings), log.read_all()
    if logged.failures:
        settings["failed"] = len(logged.failures)
        settings["first_failure"] = logged.failures[min(logged.failures)]
    succeeded = ~np.isin(logged.numbers, list(logged.failures))
    X = logged.X[succeeded]
    F = logged.F[succeeded]
    G = logged.G[succeeded]
    return Result(X, F, G, len(logged.numbers), settings.pop("seed"), completed(settings, F, G))


def _fault_of(result: Result) -> str | None:
    """How the parts of a stored result fail to fit together, if they do."""
    tables = (result.X, result.F, result.G)
    settings = result.settings
    shapes = [table.shape for table in tables]
    if any(t.ndim != 2 or t.dtype.kind not in "fiu" or len(t) != len(result.X) for t in tables):
        return f"X, F and G must be numbers, a row a solution, and have the shapes {shapes}"
    for key in ("algorithm", "problem", "population", "objective_names", "maximize"):
        if not isinstance(settings, dict) or key not in settings:
            return f"its settings lack {key!r}"
    names = settings["objective_names"]
    maximize = settings["maximize"]
    m = result.F.shape[1]
    if not isinstance(names, list) or len(names) != m:
        return f"F has {m} columns, but the objective_names are {names!r}"
    if not isinstance(maximize, list) or any(k not in range(m) for k in maximize):
        return f"F has {m} columns, but those to maximize are {maximize!r}"
    return None


def _numbered(letter: str, table: Floats) -> list[str]:
    return [f"{letter}{k + 1}" for k in range(table.shape[1])]
