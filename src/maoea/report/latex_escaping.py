"""Text that stays text in LaTeX, and that pdflatex can set without any further package."""

import re

from pylatexenc.latexencode import (
    RULE_DICT,
    RULE_REGEX,
    UnicodeToLatexConversionRule,
    UnicodeToLatexEncoder,
)

_SIGNS = {
    "|": r"\textbar{}",
    "`": r"\textasciigrave{}",
    "–": r"\textendash{}",
    "−": "$-$",
    "≈": r"$\approx$",
    "†": r"\dag{}",
    "‡": r"\ddag{}",
}


def _code_point(character: str) -> str:
    return f"U+{ord(character):04X}"


_PATTERNS = [
    (re.compile(r"[-']"), r"\g<0>{}"),  # no ligatures
    (re.compile(r"[][*]"), r"{\g<0>}"),  # or the end of a row would take them as its arguments
    (re.compile('["«»„ÐðÞþĄąĐđĘęĮįŊŋŲų]'), r"{\\fontencoding{T1}\\selectfont \g<0>}"),
    (re.compile("(?![ĦħĸĿŀŉŦŧ])[¡-ž]"), r"\g<0>"),  # pdflatex reads these as they are
    # Beyond Greek and a few signs, most of pylatexenc's macros need a package.
    (re.compile("[^ -~Α-ω—‘’“”…€≤≥→]"), lambda match: _code_point(match[0])),  # noqa: RUF001
]
_ENCODER = UnicodeToLatexEncoder(
    conversion_rules=[
        UnicodeToLatexConversionRule(RULE_DICT, {ord(sign): tex for sign, tex in _SIGNS.items()}),
        UnicodeToLatexConversionRule(RULE_REGEX, _PATTERNS),
        "defaults",
    ],
    unknown_char_policy=_code_point,
    unknown_char_warning=False,
)


def latex(text: str) -> str:
    """Escape text. A character that pdflatex cannot set is given by its code point."""
    return _ENCODER.unicode_to_latex(text)
