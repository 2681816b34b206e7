"""Checks of a study file's keys, lists and names, with errors that say where the fault is."""

import warnings
from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import contextmanager
from typing import Any, Protocol, TypeVar

from maoea.support.checks import one_of, spelling

_MAX_NAME = 60


class _HasName(Protocol):
    @property
    def name(self) -> str: ...


Named = TypeVar("Named", bound=_HasName)


@contextmanager
def within(place: object) -> Iterator[None]:
    """Put the place in front of any complaint from inside."""
    try:
        yield
    except ValueError as error:
        raise ValueError(f"{place}: {error}") from error


def mapping(value: Any, required: Collection[str], optional: Collection[str]) -> dict[str, Any]:
    """A mapping with these keys and no others. A key without a value counts as absent."""
    if not isinstance(value, dict):
        raise ValueError(f"expected keys such as {', '.join(required)}, not {value!r}")
    for key in value:
        one_of("key", key, [*required, *optional])
    for key in required:
        if value.get(key) is None:
            raise ValueError(f"the key {key!r} is missing")
    return {key: item for key, item in value.items() if item is not None}


def listing(what: str, value: Any, most: int = 1_000) -> list[Any]:
    """A list of one or more different items. A single item needs no brackets."""
    items = value if isinstance(value, list) else [value]
    if not 1 <= len(items) <= most:
        raise ValueError(f"{what} must list from 1 to {most:,} items, not {len(items):,}")
    distinct(what, [repr(item) for item in items])
    return items


def distinct(what: str, names: list[str]) -> None:
    """Refuse names that differ at most in letter case, which some file systems ignore."""
    seen = set()
    for name in names:
        if name.casefold() in seen:
            raise ValueError(f"{what} has {name} twice")
        seen.add(name.casefold())


def label(value: Any) -> str:
    """A name to print: one short line of text."""
    text = str(value).strip() if type(value) in (str, int) else ""
    if not 1 <= len(text) <= _MAX_NAME or not text.isprintable():
        raise ValueError(f"a name is 1 to {_MAX_NAME} characters, best in quotes, not {value!r}")
    return text


def each(what: str, listed: Any, make: Callable[[Any], Named]) -> tuple[Named, ...]:
    """What `make` makes of each entry in a list. Their names must differ."""
    made = []
    for number, entry in enumerate(listing(what, listed), 1):
        with within(f"{what}, entry {number}"):
            made.append(make(entry))
    distinct(what, [item.name for item in made])
    return tuple(made)


def pick(what: str, names: Any, known: Iterable[Named]) -> tuple[Named, ...]:
    """The known items that have these names, in the names' order; all of them for None."""
    by_name: dict[str, list[Named]] = {}
    for item in known:
        by_name.setdefault(item.name, []).append(item)
    wanted = []
    for name in by_name if names is None else map(str, listing(what, names)):
        spelt = name if name in by_name else spelling(name, by_name)
        wanted.append(one_of(what, spelt, by_name))
    distinct(what, wanted)
    return tuple(item for name in wanted for item in by_name[name])


def has_no_effect(key: str, reason: str) -> None:
    """Name a key that cannot be honoured. It is no error, since stored files must open."""
    warnings.warn(f"the study's key {key!r} has no effect: {reason}", stacklevel=1)
