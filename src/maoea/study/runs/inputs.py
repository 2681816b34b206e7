"""What a user's code can depend on, and a digest of the content of each such input."""

import ast
import hashlib
import os
import sys
import sysconfig
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from importlib.util import find_spec, resolve_name
from pathlib import Path
from typing import Literal, NamedTuple

from maoea.support.sources import PACKAGE, digest, parse

_STANDARD_LIBRARY = Path(sysconfig.get_path("stdlib")).resolve()
_INSTALLED = ("site-packages", "dist-packages")
_KNOWN_BY_VERSION = ("numpy", "numba", "llvmlite")  # see identity.py


class Input(NamedTuple):
    """A file of code or of data, a folder that was listed, or an installed package."""

    kind: Literal["code", "data", "listing", "package"]
    place: str  # a path, or the package's name


def content_of(used: Input) -> str | None:
    """A digest of what an input holds now; None if it is not there."""
    try:
        if used.kind == "package":
            return _package_digest(used.place)
        if used.kind == "code":
            return digest([Path(used.place)])
        if used.kind == "listing":
            names = (n for n in os.listdir(used.place) if not n.startswith((".", "__pycache__")))
            return hashlib.sha256(repr(sorted(names)).encode()).hexdigest()
        return file_digest(Path(used.place))
    except (OSError, SyntaxError, ValueError):
        return None


def file_digest(path: Path) -> str | None:
    """The SHA-256 of a file's bytes; None if it cannot be read."""
    try:
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    except OSError:
        return None


@cache
def file_input(file: str) -> Input | None:
    """What a module's file counts as. Python itself and this package are not the user's inputs."""
    path = Path(file).resolve()
    if not path.is_file() or path.is_relative_to(PACKAGE):
        return None
    for depth, part in enumerate(path.parts):
        if part in _INSTALLED:
            name = path.parts[depth + 1].partition(".")[0]
            return None if name in _KNOWN_BY_VERSION else Input("package", name)
    if path.is_relative_to(_STANDARD_LIBRARY):
        return None
    return Input("code" if path.suffix == ".py" else "data", os.path.abspath(file))


def module_input(module: object) -> Input | None:
    """What a loaded module counts as."""
    file = getattr(module, "__dict__", {}).get("__file__")
    return file_input(file) if isinstance(file, str) else None


def with_parents(name: str) -> list[str]:
    """The names a, a.b and a.b.c, for a.b.c."""
    parts = name.split(".")
    return [".".join(parts[: count + 1]) for count in range(len(parts))]


def named_imports(file: str) -> Iterator[Input]:
    """The loaded modules that a file names: in an import, or as a string for importlib."""
    try:
        tree = parse(Path(file).read_bytes())
    except (OSError, SyntaxError):
        return
    for node in ast.walk(tree):
        names = []
        if isinstance(node, ast.Import):
            names = [alias.name for alias in node.names]
        elif isinstance(node, ast.ImportFrom):
            base = _absolute_module("." * node.level + (node.module or ""), file)
            names = [base, *(f"{base}.{alias.name}" for alias in node.names)]
        elif isinstance(node, ast.Constant) and isinstance(node.value, str):
            used = module_input(sys.modules.get(node.value))
            if used is not None and used.kind == "code":
                yield used
        for name in names:
            yield from filter(None, (module_input(sys.modules.get(p)) for p in with_parents(name)))


def _absolute_module(name: str, importer: str) -> str:
    if not name.startswith("."):
        return name
    for module in list(sys.modules.values()):
        if module_input(module) == Input("code", importer) and module.__package__:
            with suppress(ImportError):
                return resolve_name(name, module.__package__)
    return name


@cache
def _package_digest(name: str) -> str | None:
    """Only Python files count, and no note on the build: the rest differs between Pythons."""
    spec = find_spec(name)
    if spec is None:
        return None
    folders = [Path(folder) for folder in spec.submodule_search_locations or ()]
    files = [file for folder in folders for file in sorted(folder.rglob("*.py"))]
    if not folders:  # a single module
        files = [Path(spec.origin or "")]
    whole = hashlib.sha256()
    for file in files:
        if file.suffix == ".py" and file.name != "__config__.py":
            whole.update(file.read_bytes())
    return whole.hexdigest()
