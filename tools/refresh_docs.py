"""Rewrite the tables and numbers that the docs quote from the committed scores and benchmarks.

A table stands between the lines ``<!-- generated: NAME -->`` and ``<!-- end -->``, and comes from
the function of that name in quoted_results.py or quoted_benchmarks.py. A number in a sentence is
written ``<!--=NAME-->590<!--/-->``, and comes from their function `numbers`.

With ``--check``, nothing is written, and the exit status says whether anything is out of date.
"""

import re
import sys
from pathlib import Path

import quoted_benchmarks
import quoted_results

ROOT = Path(__file__).parents[1]
TABLE = re.compile(r"(<!-- generated: (\w+) -->\n).*?(<!-- end -->)", re.S)
NUMBER = re.compile(r"(<!--=(\w+)-->).*?(<!--/-->)")


def refreshed(page: str, numbers: dict[str, str]) -> str:
    page = TABLE.sub(lambda found: f"{found[1]}\n{_table(found[2])}\n\n{found[3]}", page)
    return NUMBER.sub(lambda found: f"{found[1]}{numbers[found[2]]}{found[3]}", page)


def _table(name: str) -> str:
    make = getattr(quoted_results, name, None) or getattr(quoted_benchmarks, name)
    return str(make().markdown())


def main(check: bool) -> int:
    numbers = quoted_results.numbers() | quoted_benchmarks.numbers()
    is_stale = False
    for file in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]:
        old = file.read_text("utf-8")
        new = refreshed(old, numbers)
        if new == old:
            continue
        if check:
            print(f"{file.name} is out of date: run make docs")
            is_stale = True
        else:
            file.write_text(new, "utf-8", newline="\n")
            print(f"{file.name} rewritten")
    return int(is_stale)


if __name__ == "__main__":
    if sys.argv[1:] not in ([], ["--check"]):
        sys.exit(f"unknown arguments {sys.argv[1:]}: the only one is --check")
    sys.exit(main(check=bool(sys.argv[1:])))
