"""Writing settings as YAML."""

import io
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap


def as_yaml(tree: Any) -> str:
    """A parsed file keeps its comments and style. In a new one, innermost blocks take one line."""
    yaml, text = YAML(), io.StringIO()
    yaml.indent(mapping=2, sequence=4, offset=2)
    yaml.width = 1000
    if not isinstance(tree, CommentedMap):
        yaml.default_flow_style = None
    yaml.dump(tree, text)
    return text.getvalue()
