"""Split text into rows of cells. The module csv does the splitting, once the delimiter is known."""

import csv
import re

from maoea.study.readers import moea_framework
from maoea.study.readers.content import check_limit, check_shape
from maoea.study.readers.headers import table_of
from maoea.study.readers.layout import Request
from maoea.study.readers.numerals import NUMBER
from maoea.study.readers.table import Row, Table

_DELIMITERS = ";\t,| "  # of two that fit equally well, the earlier is taken
_SAMPLE = 50  # so many of the last lines choose the delimiter
# Not Excel's #NUM! or ####, and not a first column that is headed #.
_COMMENT = re.compile(r"\s*(//|%\s|#(?!N/A|[A-Z/0]+[!?]|#+[,;\t]|[,;\t]+[^,;\t]))")
_LIST = re.compile(r"^ *[\[(]([^\[\]()\n]*\d[^\[\]()\n]*)[\])][ ,]*$", re.M)  # as [0.6, 0.8, 0.1]
_LAST_COMMENT = re.compile(r"(?<=\d)[ \t]+# [^\"\n#]*$", re.M)  # after the numbers of a line


def read_table(text: str, source: str, request: Request) -> Table:
    """The table in a text file."""
    check_limit(source, "rows", text.count("\n"))
    text, lists = _LIST.subn(r"\1", text)
    lines = (_LAST_COMMENT.sub("", text) if "# " in text else text).split("\n")
    del text
    check_limit(source, "characters in a line", max(map(len, lines)))
    comments = {at: line for at, line in enumerate(lines) if _COMMENT.match(line)}
    check_limit(source, "comments", len(comments))
    check_limit(source, "characters in comments", sum(map(len, comments.values())))
    for at in comments:
        lines[at] = ""

    sample = [line for line in lines if line.strip(_DELIMITERS)][-_SAMPLE:]
    delimiter = max(_DELIMITERS, key=lambda mark: sum(_fit(line, mark) for line in sample))
    rows = _split(lines, delimiter, comments, source)
    del lines  # they take as much memory as the file
    if lists:
        rows = [row._replace(is_list=True) for row in rows]
    table = table_of(rows, source, request, delimiter)
    moea_framework.apply_metadata(table, rows, request)
    return table


def _fit(line: str, delimiter: str) -> int:
    """How many of a line's characters are in numbers, if this delimiter gives two or more."""
    cells = line.split() if delimiter == " " else line.split(delimiter)
    if '"' in line and len(line) < csv.field_size_limit():
        cells = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
    numbers = [cell.strip() for cell in cells if NUMBER.fullmatch(cell.strip())]
    return sum(map(len, numbers)) if len(numbers) >= 2 else 0


def _split(lines: list[str], delimiter: str, comments: dict[int, str], source: str) -> list[Row]:
    """A row for each line, or for several where a quoted cell holds line breaks."""
    records = (" ".join(line.split()) if delimiter == " " else line for line in [*lines, ""])
    reader = csv.reader(
        (f"{record}\n" for record in records), delimiter=delimiter, skipinitialspace=True
    )
    rows: list[Row] = []
    at = width = 0
    try:
        for record in reader:
            if at == len(lines):  # the empty line that was added, which no quote has swallowed
                return rows
            cells = [cell.strip() for cell in record]
            comment = comments.get(at, "").strip(" \t,;")
            rows.append(Row(at + 1, [] if cells == [""] else cells, comment))
            at = reader.line_num
            if len(record) > width:
                width = len(record)
                check_shape(source, len(lines) - len(comments), width)
    except csv.Error as error:
        raise ValueError(f"{source}, line {at + 1}: cannot be split into cells: {error}") from error
    raise ValueError(f"{source}, line {rows[-1].line}: a quotation mark is never closed")
