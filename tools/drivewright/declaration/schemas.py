"""JSON Schemas in the plain subset that every real client accepts (docs/architecture.md)."""

from typing import Any

from .tool import Tool

Schema = dict[str, Any]


def input_schema(tool: Tool[..., Any]) -> Schema:
    properties = {}
    for name, argument in tool.arguments.items():
        properties[name] = argument.kind.schema()
        if argument.kind.description:
            properties[name]["description"] = argument.kind.description
        if argument.default is not None and argument.default is not False:
            properties[name]["default"] = argument.default
    schema: Schema = {"type": "object", "properties": properties, "additionalProperties": False}
    if required := [name for name, argument in tool.arguments.items() if argument.required]:
        schema["required"] = required
    return schema


def output_schema(tool: Tool[..., Any]) -> Schema:
    schema = tool.result_type.model_json_schema(mode="serialization")
    return _plain(schema, schema.pop("$defs", {}))


def _plain(schema: Schema, definitions: Schema) -> Schema:
    """Inline references, and turn "may be null" into "may be absent".

    Objects stay open, so that a field added later fails no client that kept an older schema.
    """
    if "$ref" in schema:
        return _plain(definitions[schema["$ref"].rpartition("/")[2]], definitions)
    plain: Schema = {key: schema[key] for key in ("type", "enum", "description") if key in schema}
    if "anyOf" in schema:
        options = [_plain(option, definitions) for option in schema["anyOf"] if option != {"type": "null"}]
        plain |= options[0] if len(options) == 1 else {"anyOf": options}
    if "items" in schema:
        plain["items"] = _plain(schema["items"], definitions)
    if properties := schema.get("properties"):
        plain["properties"] = {name: _plain(field, definitions) for name, field in properties.items()}
        plain["required"] = [
            name for name, field in properties.items() if {"type": "null"} not in field.get("anyOf", [])
        ]
    return plain
