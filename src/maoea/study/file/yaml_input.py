"""Reading a study file's YAML, within limits on its size."""

import math
import warnings
from pathlib import Path
from typing import Any

from charset_normalizer import from_bytes
from ruamel.yaml import YAML, MappingNode, ScalarNode, SequenceNode
from ruamel.yaml.constructor import DuplicateKeyError
from ruamel.yaml.error import MarkedYAMLError, YAMLError
from ruamel.yaml.resolver import VersionedResolver

_MAX_BYTES = 1_000_000
_MAX_VALUES = 200_000
_UNICODE = ["utf_8", "utf_16", "utf_32"]
# A study file has too few letters beyond ASCII to tell one code page from another.
_WESTERN = ["cp1252", "latin_1"]
# A web page indents with no-break spaces, and YAML refuses control characters even in a comment.
_UNREADABLE = "\N{REPLACEMENT CHARACTER}"
_PLAIN = {0xA0: " ", 0x1A: " "} | dict.fromkeys(range(0x7F, 0xA0), _UNREADABLE)


class _Resolver(VersionedResolver):
    """YAML 1.2, in which 1e4 is a number. As in YAML 1.1, yes, no, on and off are booleans."""

    def resolve(self, kind: Any, value: Any, implicit: Any) -> Any:
        if kind is ScalarNode and value.lower() in ("yes", "no", "on", "off"):
            value = "true"  # only its type is decided here
        return super().resolve(kind, value, implicit)


def read_yaml(file: Path) -> Any:
    """The data in a file that is saved as UTF-8, UTF-16, UTF-32 or Windows-1252."""
    if file.stat().st_size > _MAX_BYTES:
        raise ValueError(f"the file is larger than the limit of {_MAX_BYTES:,} bytes")
    text = from_bytes(
        file.read_bytes(),
        cp_isolation=_UNICODE + _WESTERN,
        threshold=math.inf,  # a name may have any signs, however unlike prose
        preemptive_behaviour=False,  # the key `encoding` is about other files
    ).best()
    if text is None:
        raise ValueError("this is not a text file")
    data = parse_yaml(str(text))
    if _UNREADABLE in repr(data):
        raise ValueError("the file's encoding is neither UTF-8 nor Windows-1252. Save it as UTF-8")
    if text.encoding not in _UNICODE and not repr(data).isascii():
        message = f"{file} was read as Windows-1252. If a name comes out wrong, save it as UTF-8"
        warnings.warn(message, stacklevel=1)
    return data


def parse_yaml(text: str) -> Any:
    """The data in a text. A key may be given only once."""
    yaml = YAML(typ="safe", pure=True)
    yaml.Resolver = _Resolver
    text = text.translate(_PLAIN)
    try:
        _check_size(yaml.compose(text))
        return yaml.load(text)
    except MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        hint = "Indent with spaces, and put names and Windows paths in single quotes"
        if isinstance(error, DuplicateKeyError):
            hint = "Give each key once"
        raise ValueError(f"line {line}: {error.problem}. {hint}") from error
    except (YAMLError, RecursionError) as error:
        raise ValueError(f"not a YAML file: {error}") from error


def _check_size(root: Any) -> None:
    """Count the values before they are made, since aliases can multiply them without bound."""
    nodes = [root]
    for node in nodes:
        if isinstance(node, MappingNode):
            nodes += [part for pair in node.value for part in pair]
        elif isinstance(node, SequenceNode):
            nodes += node.value
        if len(nodes) > _MAX_VALUES:
            raise ValueError(f"more than the limit of {_MAX_VALUES:,} values")
