"""The names inside `{{ }}`, checked against what the results and the report can hold."""

import inspect
from collections.abc import Callable, Collection, Iterator, Mapping
from typing import Any

from jinja2 import nodes

from reporting.documents.outline import KINDS
from reporting.errors import UNUSABLE, suggest
from reporting.results.names import ValueNames, among
from reporting.results.schema import BASE
from reporting.wording.sandbox import sandbox
from reporting.wording.values import SeriesValue, Value, Values, only_in_base

# What Prose and Values offer beside the results. A test holds these to them.
GLOBALS = ("value", "ref", "figure", "table")
FILTERS = ("number", "amount", "years")
FACTS = (
    *("first_year", "last_year", "fiscal_year", "management_start", "target_year"),
    *("beta", "abc"),
)
_JINJA_LOCALS = ("loop", "caller", "varargs", "kwargs", "self", "super")
_USE = "Inside {{ }}, use value, ref, figure() or table()."

# An attribute or an item, a call, or None for one that is computed.
Step = str | int | nodes.Call | None


def name_faults(
    tree: nodes.Template, values: ValueNames | None, references: Mapping[str, Collection[str]]
) -> Iterator[tuple[int, str]]:
    """Each with its line. Without `values`, any value name will do."""
    jinja = sandbox()
    own = {name.name for name in tree.find_all(nodes.Name) if name.ctx != "load"}
    own |= {macro.name for macro in tree.find_all(nodes.Macro)}
    known = {*GLOBALS, *_JINJA_LOCALS, *jinja.globals, *own, *_asked_about(tree)}
    for line, root, steps in _chains(tree):
        fault = None
        if root not in known:
            meant = f"value.{root}" if values and among(root, _of_base(values)) else root
            hint = f"Did you mean '{meant}'?" if meant != root else _close(root, GLOBALS)
            fault = f"'{root}' is undefined. {hint or _USE}"
        elif root == "ref" and root not in own:
            fault = _reference_fault(steps, references)
        elif root == "value" and root not in own and values and not _is_guarded(steps, tree):
            fault = _value_fault(steps, values)
        if fault:
            yield line, fault
    for kind, node_type, offered in (
        ("filter", nodes.Filter, {*jinja.filters, *FILTERS}),
        ("test", nodes.Test, set(jinja.tests)),
    ):
        for node in tree.find_all(node_type):
            if (name := vars(node)["name"]) not in offered:
                hint = _close(name, offered) or "Correct its name."
                yield node.lineno, f"there is no {kind} '{name}'. {hint}"
    for tag in tree.find_all((nodes.Include, nodes.Import, nodes.FromImport, nodes.Extends)):
        yield tag.lineno, "prose cannot include other files. Paste the text in."
    for output in tree.find_all(nodes.Output):
        for printed in output.nodes:
            if _is_half_written(printed, own):
                yield printed.lineno, "this gives neither a number nor text. Complete the name."


def _is_half_written(printed: nodes.Node, own: Collection[str]) -> bool:
    root, steps, _ = _unwound(printed)
    half = (root in GLOBALS and not steps) or (root == "ref" and steps in [[k] for k in KINDS])
    return half and root not in own


def arguments(call: nodes.Call, method: Callable[..., Any]) -> dict[str, Any]:
    """Those that are written out, by name. Raises TypeError if `method` cannot be called so."""
    if call.dyn_args or call.dyn_kwargs:
        return {}
    keywords = {keyword.key: keyword.value for keyword in call.kwargs}
    signature = inspect.signature(method)
    for key in keywords.keys() - signature.parameters.keys():
        raise TypeError(
            f"there is no argument '{key}'. {suggest(key, [*signature.parameters][1:])}"
        )
    try:
        given = signature.bind(None, *call.args, **keywords).arguments
    except TypeError as error:
        raise TypeError(f"{error}. It takes: {', '.join([*signature.parameters][1:])}.") from None
    return {name: node.value for name, node in given.items() if isinstance(node, nodes.Const)}


def _chains(node: nodes.Node) -> Iterator[tuple[int, str, list[Step]]]:
    """Each name with all that follows it, such as value, ssb, 2019."""
    root, steps, inner = _unwound(node)
    if root:
        yield node.lineno, root, steps
    for child in inner if root else node.iter_child_nodes():
        yield from _chains(child)


def _unwound(node: nodes.Node) -> tuple[str | None, list[Step], list[nodes.Node]]:
    steps: list[Step] = []
    inner: list[nodes.Node] = []
    while isinstance(node, nodes.Getattr | nodes.Getitem | nodes.Call):
        inner += node.iter_child_nodes(exclude=("node",))
        if isinstance(node, nodes.Getitem):
            steps.insert(0, node.arg.value if isinstance(node.arg, nodes.Const) else None)
        else:
            steps.insert(0, node.attr if isinstance(node, nodes.Getattr) else node)
        node = node.node
    return node.name if isinstance(node, nodes.Name) else None, steps, inner


def _asked_about(tree: nodes.Template) -> Iterator[str]:
    """`x is defined` and `x | default(1)` allow for a name that does not exist."""
    for node in (*tree.find_all(nodes.Test), *tree.find_all(nodes.Filter)):
        if node.name in ("defined", "undefined", "default", "d") and node.node:
            root, steps, _ = _unwound(node.node)
            yield ".".join(map(str, [root, *steps]))


def _is_guarded(steps: list[Step], tree: nodes.Template) -> bool:
    """By `{% if "name" in value %}`, or by asking whether it is defined."""
    asked = [
        test.expr.value
        for test in tree.find_all(nodes.Compare)
        if isinstance(test.expr, nodes.Const) and test.ops[0].op in ("in", "notin")
    ]
    whole = ".".join(map(str, ["value", *steps]))
    return any(step in asked for step in steps) or (len(steps) > 1 and whole in _asked_about(tree))


def _reference_fault(steps: list[Step], known: Mapping[str, Collection[str]]) -> str | None:
    kind, name = [*steps, None, None][:2]
    if not isinstance(kind, str):
        return None
    if kind not in KINDS:
        return f"'ref.{kind}' is not a kind of reference. {suggest(kind, KINDS)}"
    if isinstance(name, str) and not among(name, known[kind]):
        hint = _close(name, known[kind]) or "Use the end of its anchor in the HTML report."
        return f"the report has no {kind} '{name}'. {hint}"
    return None


def _value_fault(steps: list[Step], values: ValueNames, in_base: bool = True) -> str | None:
    name, *rest = steps or [None]
    if not isinstance(name, str):
        return None
    if name in ("of_case", "projected"):
        return _call_fault(name, rest, values)
    known = [*_of_base(values), *([] if in_base else values.only_in_cases)]
    if not among(name, known):
        if among(name, values.only_in_cases):
            cases = ", ".join(sorted(set(values.cases) - {BASE, "*"}))
            return f"'{name}' belongs to a case. Use value.of_case() with one of: {cases}."
        return f"there is no value '{name}'. {_hint(name, [*known, 'of_case', 'projected'])}"
    if name in FACTS or not rest:
        return None
    if not isinstance(year := rest[0], int):
        return _part_fault(rest, SeriesValue if name in values.series or not in_base else Value)
    if in_base and name not in values.series:
        return f"{name} is one number for all years. Remove [{year}]."
    if in_base and (years := values.series[name]) is not UNUSABLE and year not in years:
        return f"{name} has no value for '{year}'. Give a year from {years.first} to {years.last}."
    return _part_fault(rest[1:], Value)


def _call_fault(method: str, steps: list[Step], values: ValueNames) -> str | None:
    if not steps or not isinstance(steps[0], nodes.Call):
        return None
    try:
        given = arguments(steps[0], getattr(Values, method))
    except TypeError as error:
        return f"value.{method}(): {error}"
    for argument, known in (
        ("case", values.cases),
        ("quantity", values.projected),
        ("scenario", values.scenarios),
    ):
        if isinstance(name := given.get(argument), str) and name and not among(name, known):
            whose = "the results have" if argument == "case" else "the projection has"
            return f"{whose} no {argument} '{name}'. {_hint(name, known)}"
    if method == "projected":
        return _part_fault(steps[1:], Value)
    asked = steps[1] if steps[1:] else None
    if isinstance(asked, str) and (fault := only_in_base(asked, str(given.get("case", BASE)))):
        return fault
    return _value_fault(steps[1:], values, in_base=given.get("case") == BASE)


def _part_fault(steps: list[Step], kind: type[Value]) -> str | None:
    """In `.lowest.year` and the like."""
    part = steps[0] if steps else None
    if not isinstance(part, str):
        return None
    parts = {name for name in (*dir(kind), *Value.__annotations__) if not name.startswith("_")}
    if part not in parts:
        return f"this value has no '{part}'. {suggest(part, parts - {*dir(float), 'of'})}"
    is_value = part in ("lowest", "highest", "lower", "upper")
    return _part_fault(steps[1:], Value) if is_value else None


def _of_base(values: ValueNames) -> list[str]:
    return [*FACTS, *values.series, *values.single]


def _hint(name: str, known: Collection[str]) -> str:
    return suggest(name, {one for one in known if "*" not in one})


def _close(name: str, known: Collection[str]) -> str:
    """The likely spelling alone, where the choices are too many or too loose to list."""
    return hint if (hint := _hint(name, known)).startswith("Did you mean") else ""
