"""stock.yaml as a JSON Schema, made from the classes that validate it."""

import json

from pydantic.json_schema import GenerateJsonSchema, models_json_schema

from reporting.assessments.registry import MODELS

SCHEMA_FILE = "stock.schema.json"


class _ForEditors(GenerateJsonSchema):
    # Python's form of a default, such as a run of years, is not always its form in YAML.
    ignored_warning_kinds = {"skipped-choice", "non-serializable-default"}  # noqa: RUF012

    def field_title_should_be_set(self, schema: object) -> bool:
        return False


def schema_text() -> str:
    references, definitions = models_json_schema(
        [(kind, "validation") for kind in MODELS.values()], schema_generator=_ForEditors
    )
    schema = {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "Shigen stock.yaml",
        "type": "object",
        "required": ["format", "model"],
        "properties": {"format": {"const": 1}, "model": {"enum": list(MODELS)}},
        "allOf": [
            {
                "if": {"required": ["model"], "properties": {"model": {"const": name}}},
                "then": references[kind, "validation"],
            }
            for name, kind in MODELS.items()
        ],
        **definitions,
    }
    return json.dumps(schema, indent=1, ensure_ascii=False) + "\n"
