"""The design file's JSON Schema."""

from typing import Any

from schemas.design import Design


def design_schema() -> dict[str, Any]:
    schema = Design.model_json_schema()
    _loosen_text(schema)
    _allow_files(schema["$defs"])
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **schema}


def _allow_files(definitions: dict[str, Any]) -> None:
    """Tables are read in before validation, and beside a model an element needs only its id."""
    network, file = definitions["Network"], {"type": "string"}
    whole = {"required": network.pop("required"), "properties": {}}
    for key, model in (("sources", "Source"), ("nodes", "Node"), ("pipes", "Pipe")):
        whole["properties"][key] = {"items": {"required": definitions[model]["required"]}}
        definitions[model]["required"] = ["node" if key == "sources" else "id"]
    network |= {"if": {"required": ["model"]}, "else": whole}
    network["properties"]["profiles"] = {
        **file,
        "description": "A table of profile points, with a `pipe` column.",
    }
    lists = [(network, key) for key, entry in network["properties"].items() if entry.get("type") == "array"]
    for holder, key in [*lists, (definitions["CatchCans"], "depths_mm")]:
        entry = holder["properties"][key]
        holder["properties"][key] = {"description": entry["description"], "anyOf": [entry, file]}


def _loosen_text(node: object) -> None:
    """An editor reads the id `12` as a number, and knows no Unicode classes in patterns."""
    if isinstance(node, dict):
        if node.get("type") == "string" and "maxLength" in node:
            node["type"] = ["string", "number", "boolean"]
            node.pop("pattern", None)
        if patterns := node.pop("patternProperties", None):
            node["additionalProperties"] = next(iter(patterns.values()))
        node = list(node.values())
    for child in node if isinstance(node, list) else ():
        _loosen_text(child)
