"""Spaces in an author's Japanese: Markdown wants some that a reader should not see."""

import re
from collections.abc import Collection
from typing import Any

from reporting.wording.japanese import CHARACTER, has_japanese

_CITATION = re.compile(rf"({CHARACTER}?)@([A-Za-z0-9_]+(?:[:.-][A-Za-z0-9_]+)*)(?=({CHARACTER}?))")


def with_citations_apart(markdown: str, citable: Collection[str]) -> str:
    """pandoc takes `は@pope1972の` for an e-mail address, so give it the spaces that it needs."""

    def apart(found: re.Match[str]) -> str:
        before, key, after = found.groups()
        whole_key = key in citable or not any(other.startswith(key + after) for other in citable)
        return f"{before}{before and ' '}@{key}{' ' if after and whole_key else ''}"

    return _CITATION.sub(apart, markdown)


def close_up(tree: Any) -> None:
    """Drops line breaks beside Japanese, and spaces between it and a citation, in pandoc's tree."""
    if isinstance(tree, dict | list):
        for child in tree.values() if isinstance(tree, dict) else tree:
            close_up(child)
    if isinstance(tree, list) and all(isinstance(node, dict) and "t" in node for node in tree):
        kept = [node for i, node in enumerate(tree) if not _is_stray(tree, i)]
        tree[:] = map(_fenced, kept) if len(kept) < len(tree) else kept


def _is_stray(nodes: list[Any], i: int) -> bool:
    if nodes[i]["t"] not in ("SoftBreak", "Space") or not 0 < i < len(nodes) - 1:
        return False
    before, after = nodes[i - 1], nodes[i + 1]
    typed = nodes[i]["t"] == "Space" and "Cite" not in (before["t"], after["t"])
    return not typed and has_japanese(_text(before)[-1:] + _text(after)[:1])


def _text(node: Any) -> str:
    if node["t"] in ("Emph", "Strong"):
        return "".join(map(_text, node["c"]))
    return node["c"] if node["t"] == "Str" else ""


def _fenced(node: Any) -> Any:
    """With no space around it, `@pope1972` is read again as a citation only inside a span."""
    if node["t"] == "Cite" and node["c"][0][0]["citationMode"]["t"] == "AuthorInText":
        return {"t": "Span", "c": [["", ["cited"], []], [node]]}
    return node
