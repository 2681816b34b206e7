"""Tables in LaTeX: as a document that compiles by itself, and as a fragment for ``\\input``."""

import math
import re
from dataclasses import dataclass
from pathlib import Path

from maoea.report.latex_escaping import latex
from maoea.report.table_content import Cell, Content, Row
from maoea.support.files import write_whole

_SHADES = {"best": r"\cellcolor{black!25}", "second best": r"\cellcolor{black!10}", "": ""}
_DOCUMENT = r"""\documentclass{article}
\usepackage[T1]{fontenc}
\usepackage[paperwidth=%(width).1fcm, paperheight=29.7cm, margin=1.5cm]{geometry}
\usepackage[table]{xcolor}
\usepackage{booktabs, longtable, mathptmx}
\pagestyle{empty}\setcounter{LTchunksize}{500}
\begin{document}
\footnotesize\setlength{\tabcolsep}{4pt}
\begin{center}\bfseries %(title)s\end{center}
\begin{longtable}{%(columns)s}
%(body)s
\end{longtable}
\noindent %(legend)s
\end{document}
"""
_FRAGMENT = r"""%% Needs \usepackage{booktabs, graphicx} and \usepackage[table]{xcolor}.
%% It shrinks to the width of its float. Put it beside your text, and copy these lines there:
%%
%% \begin{%(float)s}
%% \centering
%% \caption{%(caption)s}
%% \input{%(file)s}
%% \end{%(float)s}
%%
\begingroup\scriptsize\setlength{\tabcolsep}{3pt}%%
\sbox0{\begin{tabular}[b]{%(columns)s}
%(body)s
\end{tabular}}%%
\ifdefined\resizebox
\ifdim\wd0>\linewidth \sbox0{\resizebox{\linewidth}{!}{\usebox0}}\fi
\ifdim\ht0>0.85\textheight \sbox0{\resizebox{!}{0.85\textheight}{\usebox0}}\fi
\fi
\noindent\usebox0\endgroup
"""
_MOST_ABREAST = 10  # algorithms in a fragment. More would be too small to read across a page
_WIDEST_IN_A_COLUMN = 17  # of a journal, as a `page_width`: three algorithms fit, and four do not


@dataclass(frozen=True, kw_only=True)
class LatexTable:
    """The parts of a table. Only the lines are LaTeX already."""

    caption: str  # what the table shows, without a full stop
    number: str = ""  # such as "Table IV". A journal's template gives a fragment its own
    note: str = ""  # the study's
    columns: str  # the alignments
    lines: list[str]
    narrow_lines: list[str] | None = None  # for the fragment, whose page cannot be widened
    legend: str = ""
    warning: str = ""  # stands below the table, so that it stays if the caption is rewritten
    width: float = 0  # its `page_width`, if it may be wide

    def write(self, document: Path) -> None:
        """Write the document, and beside it the fragment."""
        fragment = document.with_name(f"{document.stem}_fragment.tex")
        write_whole(document, self._document())
        write_whole(fragment, self._fragment(fragment.stem))

    def _document(self) -> str:
        number = f"{self.number}." if self.number else ""
        return _DOCUMENT % {
            "width": min(max(self.width, 21), 550),  # from A4 to the most that TeX can measure
            "title": _joined(number, f"{self.caption}.", self.note),
            "columns": self.columns,
            "body": _between_rules(self.lines),
            "legend": _joined(self.legend, self.warning),
        }

    def _fragment(self, file: str) -> str:
        text = _FRAGMENT % {
            "float": "table*" if self.width > _WIDEST_IN_A_COLUMN else "table",
            "caption": _with_symbols(_joined(f"{self.caption}.", self.note, self.legend)),
            "file": file,
            "columns": self.columns,
            "body": _between_rules(self.narrow_lines or self.lines),
        }
        if self.warning:
            text += rf"\par\smallskip\noindent{{\footnotesize {latex(self.warning)}}}" + "\n"
        return text


def line(cells: list[str]) -> str:
    """A row of cells that are LaTeX already."""
    return " & ".join(cells) + r" \\"


def page_width(row_names: list[str], column_names: list[str], cell_width: float) -> float:
    """The centimetres that a document needs for a table, whose cells take so many each."""
    width = 5 + 0.2 * max(map(_letters, row_names), default=0)
    return width + sum(max(cell_width, 0.3 + 0.2 * _letters(name)) for name in column_names)


def of_scores(content: Content, number: str, control: int, note: str) -> LatexTable:
    """A table of mean scores, with a row an instance. `control` is the place of that column."""
    problems = [row.problem for row in content.blocks[0].rows]
    shades = (
        "Best in grey, second best in light grey" if content.marks_second_best else "Best in grey"
    )
    return LatexTable(
        caption=content.title.removeprefix(f"{number}. "),
        number=number,
        note=note,
        columns="lr" + "l" * len(content.columns),
        lines=_lines(content, [list(range(len(content.columns)))]),
        narrow_lines=_lines(content, _groups_of_columns(len(content.columns), control)),
        legend=f"{shades}, standard deviation in brackets. {content.legend}",
        warning=" ".join(content.remarks),
        width=page_width(problems, content.columns, cell_width=2.9),
    )


def _groups_of_columns(count: int, control: int) -> list[list[int]]:
    """The columns that stand side by side. If not all can, each group ends with the control."""
    if count <= _MOST_ABREAST:
        return [list(range(count))]
    rivals = [column for column in range(count) if column != control]
    groups = math.ceil(len(rivals) / (_MOST_ABREAST - 1))
    size = math.ceil(len(rivals) / groups)
    return [[*rivals[first : first + size], control] for first in range(0, len(rivals), size)]


def _lines(content: Content, groups: list[list[int]]) -> list[str]:
    """The rows of each indicator, with one group of columns below the other."""
    lines: list[str] = []
    for block in content.blocks:
        for group in groups:
            if lines:
                lines.append(r"\midrule")
            names = [latex(content.columns[column]) for column in group]
            lines += [line([latex(block.heading), "$m$", *names]), r"\midrule"]
            for row in block.rows:
                cells = [_cell(row.cells[column]) for column in group]
                lines.append(line([_problem(row), str(row.m), *cells]))
            totals = [block.totals[column] for column in group]
            lines += [r"\midrule", line([latex("+/≈/−"), "", *totals])]
    return lines


def _between_rules(lines: list[str]) -> str:
    return "\n".join([r"\toprule", *lines, r"\bottomrule"])


def _joined(*sentences: str) -> str:
    """Those that are not empty, as one line of LaTeX."""
    return latex(" ".join(" ".join(sentences).split()))


def _with_symbols(caption: str) -> str:
    """Set m and p as mathematics, since a journal's small capitals would make them M and P."""
    return re.sub(r"(?<= )[mp](?= )", r"$\g<0>$", caption)


def _letters(name: str) -> int:
    """How many letters a name is set in. A code point takes six."""
    return len(name) + 5 * latex(name).count("U+")


def _problem(row: Row) -> str:
    return latex(row.problem) + (rf"\textsuperscript{{{latex(row.flag)}}}" if row.flag else "")


def _cell(cell: Cell) -> str:
    deviation = rf"\textcolor{{black!80}}{{\tiny({cell.deviation})}}"
    return rf"{_SHADES[cell.distinction]}{cell.mean} {deviation}\,{latex(cell.mark)}"
