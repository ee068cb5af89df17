"""Fitting a rendered report out for reviewers, and taking that off again for the PDF."""

import base64
import hashlib
import html
import re
from typing import Any

from reporting.documents.anchors import anchored

_FURNITURE = re.compile(r'<!--review-->.*?<!--/review-->| data-(?:full|digest)="[^"]*"', re.DOTALL)
_NUMBER = re.compile(r'<span class="value" data-n="\d+">([^<]*|<span[^<]*</span>)</span>')
_FINAL = '<meta name="shigen-status" content="final">'
# Whatever a page holds, a browser then loads nothing and runs only the reviewer's script.
_POLICY = (
    "default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline' data:; "
    "script-src 'sha256-{}'; base-uri 'none'; form-action 'none'"
)


def finished(page: str, prepared: dict[str, Any], is_report: bool) -> str:
    """`prepared` is what composing left for this step."""
    if is_report:
        files = prepared.get("downloads", {}).items()
        links = {name: _download(name, content, prepared["download"]) for name, content in files}
        page = anchored(page, prepared["draft"], links)
    if not prepared["draft"]:
        return page.replace("</head>", f"{_FINAL}\n</head>", 1)
    return _furnished(page, prepared) if is_report else page


def is_final(page: str) -> bool:
    return _FINAL in page.partition("</head>")[0]


def for_print(page: str) -> str:
    return _NUMBER.sub(r"\1", _FURNITURE.sub("", page))


def _download(name: str, content: str, label: str) -> str:
    data = base64.b64encode(content.encode("utf-8-sig")).decode()
    return _marked(
        f'<p class="tools review-only"><a download="{html.escape(name)}.csv" '
        f'href="data:text/csv;base64,{data}">{html.escape(label)}</a></p>'
    )


def _furnished(page: str, prepared: dict[str, Any]) -> str:
    script = prepared["script"]
    policy = _POLICY.format(base64.b64encode(hashlib.sha256(script.encode()).digest()).decode())
    head = f'<meta http-equiv="Content-Security-Policy" content="{policy}">'
    head += f"<style>{prepared['css']}</style>"
    page = page.replace("</head>", f"{_marked(head)}\n</head>", 1)
    page = re.sub("<body[^>]*>", lambda body: body[0] + _marked(prepared["bar"]), page, count=1)
    before, _, after = page.rpartition("</body>")
    return before + _marked(f"{prepared['dialogs']}<script>{script}</script>") + "</body>" + after


def _marked(furniture: str) -> str:
    return f"<!--review-->{furniture}<!--/review-->"
