"""Touches to the rendered page, which Markdown has no way to ask for."""

import re

_CITATION = re.compile(r'<span class="citation".*?</span>', re.DOTALL)
# citeproc puts a space after an author whatever follows.
_SPACE_AFTER_AUTHOR = re.compile(r"\s(?=ほか|(?:<a [^>]*>)?（)")
_OLD_FUNCTION = re.compile(r"<mo>([A-Za-z]{2,})</mo>")  # from the pandoc of Quarto 1.6 and 1.7
_FUNCTION = re.compile(r"<mi(?=[^>]*>\w+</mi><mo>\u2061)")
_TAG_OR_AMOUNT = re.compile(r"<[^>]*>|(\d[\d,.]*[万億]?(?:トン|尾))")


def typeset(page: str) -> str:
    """Also keeps an amount on one line: 2.11 parted from its 万トン is easily misread."""
    head, opening, body = page.partition("<main>")
    body = _OLD_FUNCTION.sub('<mrow><mi mathvariant="normal">\\1</mi><mo>\u2061</mo></mrow>', body)
    body = _FUNCTION.sub('<mi class="function"', body)
    body = _CITATION.sub(lambda m: _SPACE_AFTER_AUTHOR.sub("", m[0]), body)
    body = _TAG_OR_AMOUNT.sub(
        lambda m: f'<span class="whole">{m[1]}</span>' if m[1] else m[0], body
    )
    return head + opening + body
