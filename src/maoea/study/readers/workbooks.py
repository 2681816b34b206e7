"""Workbooks, read by calamine. Each sheet is read like a text file of its own."""

import io
import re
import zlib
from zipfile import BadZipFile, ZipFile, is_zipfile

from maoea.study.readers.content import check_limit, check_shape
from maoea.study.readers.headers import table_of
from maoea.study.readers.layout import Request, refuse_options
from maoea.study.readers.numerals import count_numbers
from maoea.study.readers.table import Row, Table

_FILLED_CELL = re.compile(rb'\sr="([A-Z]{1,3})([0-9]{1,7})"[^<>/]*>')  # as <c r="B12"> in .xlsx


def read_sheets(data: bytes, source: str, request: Request) -> list[Table]:
    """A table for each visible sheet with numbers, in the workbook's order."""
    refuse_options(request, ["encoding"], source, "a workbook")
    tables = [
        table_of(rows, place, request, delimiter="")
        for place, rows in _visible_sheets(data, source, request.layout.decimal or ".").items()
        if any(count_numbers(row.cells) >= 2 for row in rows)
    ]
    if not tables:
        raise ValueError(f"{source}: no sheet has a row of numbers")
    return tables


def _visible_sheets(data: bytes, source: str, decimal: str) -> dict[str, list[Row]]:
    """The rows of each sheet, by its place for a message."""
    from python_calamine import CalamineError, CalamineWorkbook, SheetVisibleEnum

    sheets = {}
    rows = cells = 0
    try:
        _check_farthest_cells(data, source)
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        for about in book.sheets_metadata:
            if about.visible != SheetVisibleEnum.Visible:
                continue
            values = book.get_sheet_by_name(about.name).to_python(skip_empty_area=False)
            rows += len(values)
            cells += sum(map(len, values))
            check_limit(source, "rows", rows)
            check_limit(source, "cells", cells)
            sheets[f"{source}, sheet {about.name!r}"] = [
                Row(number, [_text(value, decimal) for value in row])
                for number, row in enumerate(values, 1)
            ]
    except (CalamineError, BadZipFile, zlib.error, RuntimeError) as error:
        raise ValueError(
            f"{source}: not a workbook that can be read ({error}). Save it as CSV or, if it is an"
            " archive, unpack it"
        ) from error
    return sheets


def _check_farthest_cells(data: bytes, source: str) -> None:
    """calamine makes room for every cell up to the farthest, which can be a stray one."""
    if not is_zipfile(io.BytesIO(data)):
        return
    with ZipFile(io.BytesIO(data)) as archive:
        for name in archive.namelist():
            if name.startswith("xl/worksheets/"):
                rows = 0
                letters = {b"A"}
                for cell in _FILLED_CELL.finditer(archive.read(name)):
                    letters.add(cell[1])
                    rows = max(rows, int(cell[2]))
                check_shape(source, rows, max(map(_column_number, letters)))


def _column_number(letters: bytes) -> int:
    """A is 1, Z is 26 and AA is 27."""
    return sum((letter - ord("A") + 1) * 26**k for k, letter in enumerate(reversed(letters)))


def _text(value: object, decimal: str) -> str:
    """A sheet stores whole numbers as floats, but a header or a label means 1, not 1.0."""
    if isinstance(value, float):
        return str(value).removesuffix(".0").replace(".", decimal)
    return str(value).strip()
