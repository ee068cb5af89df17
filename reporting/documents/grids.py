"""A grid of cells as HTML."""

from itertools import repeat

from reporting.documents.markdown import html_text
from reporting.tables.paging import column_shares, phrases, stays_whole
from reporting.tables.table import Cell, Grid, Row
from reporting.wording.japanese import has_japanese

# A grid with more rows may break across pages; keeping it whole would leave pages half empty.
_ROWS_KEPT_TOGETHER = 15


def grid_html(grid: Grid, caption_id: str, continued: str) -> str:
    """`continued` heads each later page that the table reaches."""
    length = "long" if len(grid.rows) > _ROWS_KEPT_TOGETHER else "short"
    width = " wide" if len(grid.rows[0]) > 12 else ""
    shares = column_shares(grid, wide=bool(width))
    table = '<table class="measured"' if shares else "<table"
    lines = [
        f'<div class="grid {length}{width}" data-continued="{html_text(continued)}">'
        f'{table} aria-describedby="{caption_id}">'
    ]
    if grid.title:
        lines.append(f"<caption>{html_text(grid.title)}</caption>")
    if shares:
        columns = "".join(f'<col style="width:{share:.2%}">' for share in shares)
        lines.append(f"<colgroup>{columns}</colgroup>")
    if grid.head:
        lines += ["<thead>", *(_row_html(row, True, not shares) for row in grid.head), "</thead>"]
    lines += ["<tbody>", *(_row_html(row, False, not shares) for row in grid.rows), "</tbody>"]
    return "\n".join([*lines, "</table></div>"])


def _row_html(row: Row, head: bool, may_wrap: bool) -> str:
    scopes = ["col" if head else "row" if i == 0 else None for i in range(len(row))]
    return f"<tr>{''.join(map(_cell_html, row, scopes, repeat(may_wrap)))}</tr>"


def _cell_html(cell: Cell, scope: str | None, may_wrap: bool) -> str:
    tag = "th" if scope and cell.text else "td"
    attributes = f' scope="{scope}"' if tag == "th" else ""
    attributes += f' colspan="{cell.span}"' if cell.span > 1 else ""
    attributes += "" if cell.value is None else f' data-full="{cell.value:.12g}"'
    japanese = may_wrap and has_japanese(cell.text)
    # A short heading such as F/Fmsy should not break at its slash.
    wraps = japanese or (may_wrap and scope == "col" and len(cell.text) > 8)
    styles = [*cell.styles, *(["wrap"] if wraps and "wrap" not in cell.styles else [])]
    attributes += f' class="{" ".join(styles)}"' if styles else ""
    in_phrases = japanese and (scope or "text" not in styles or stays_whole(cell.text))
    content = "".join(map(_phrase_html, phrases(cell.text))) if in_phrases else html_text(cell.text)
    return f"<{tag}{attributes}>{content}</{tag}>"


def _phrase_html(phrase: str) -> str:
    """Otherwise a crowded table would squeeze Japanese into columns one character wide."""
    whole = " whole" if stays_whole(phrase) else ""
    return f'<span class="phrase{whole}">{html_text(phrase)}</span>'
