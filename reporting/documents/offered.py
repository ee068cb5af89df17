"""The places and references that a model's templates offer, read from their source."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass

from jinja2 import TemplateSyntaxError, meta, nodes

from reporting.documents.outline import KINDS
from reporting.errors import InputError
from reporting.files import template, template_folders
from reporting.inputs.text import read_text
from reporting.wording.sandbox import sandbox


@dataclass(frozen=True)
class Offered:
    """Whatever a template can place, whether or not the results will fill it. `*` is any text."""

    places: set[str]
    references: dict[str, set[str]]


def offered_by(model: str | None, style: str | None, subjects: Collection[str]) -> Offered:
    """`subjects` are the indices, cases and scenarios that can have a figure or table each."""
    found: dict[str, set[str]] = {kind: set() for kind in (*KINDS, "prose")}
    for tree in _templates(model, style):
        words = {one.value for one in tree.find_all(nodes.Const) if isinstance(one.value, str)}
        for call in tree.find_all(nodes.Call):
            called = call.node.name if isinstance(call.node, nodes.Name) else ""
            kind = "section" if called == "chapter" else called
            if called == "data_sets":
                found["table"].add(called)
            elif kind in found and call.args:
                names = _texts(call.args[0], tree, {"*"})
                if kind in ("figure", "table") and call.args[1:]:
                    ends = _texts(call.args[1], tree, {*subjects, *words})
                    names = {f"{name}_{end}" for name in names for end in ends}
                found[kind] |= names
    return Offered(found.pop("prose"), found)


def _texts(node: nodes.Node, tree: nodes.Template, otherwise: set[str]) -> set[str]:
    """What an argument can be."""
    if isinstance(node, nodes.Const):
        return {str(node.value)}
    if isinstance(node, nodes.Concat):
        texts = {""}
        for part in node.nodes:
            texts = {start + end for start in texts for end in _texts(part, tree, {"*"})}
        return texts
    for loop in tree.find_all(nodes.For):
        binds = isinstance(node, nodes.Name) and getattr(loop.target, "name", None) == node.name
        listed = isinstance(loop.iter, nodes.Tuple | nodes.List)
        if binds and listed and any(node is inner for inner in loop.find_all(nodes.Name)):
            items = loop.iter.iter_child_nodes()
            return {text for item in items for text in _texts(item, tree, otherwise)}
    return otherwise


def _templates(model: str | None, style: str | None) -> Iterator[nodes.Template]:
    """Those of the style and the model, or of all where these are not known."""
    waiting = {
        path.relative_to(folder).as_posix()
        for folder in template_folders()
        for pattern in (f"{style or '*'}/*.qmd.j2", f"models/{model or '*'}.qmd.j2")
        for path in folder.glob(pattern)
    }
    done = set()
    while waiting:
        done.add(name := waiting.pop())
        try:
            tree = sandbox().parse(read_text(path := template(name)))
        except TemplateSyntaxError as error:
            raise InputError(f"{path}, line {error.lineno}: {error.message}") from None
        waiting |= set(filter(None, meta.find_referenced_templates(tree))) - done
        yield tree
