"""The JSON Schema of `proyecto.yaml`, for editors. It describes the canonical spelling of each key."""

from typing import Any

from pydantic.json_schema import GenerateJsonSchema, models_json_schema

from sanidoc import kinds
from sanidoc.reading.project import Project

_TABLE = {"type": "string", "description": "Nombre de una tabla: archivo.csv o libro.xlsx#hoja."}
_INCLUDED = {"type": "string", "pattern": r"\.ya?ml$"}
_TYPED_NUMBER = {"type": "string", "pattern": r"[0-9¼-¾]"}
_ACCENTED = str.maketrans({pair[0]: f"[{pair}]" for pair in ("aá", "eé", "ií", "oó", "uúü", "nñ", "_ ")})


class _AsTyped(GenerateJsonSchema):
    """The readers take more than the models hold: `0,35`, `sí`, a node called 1, a table's file name."""

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False

    def float_schema(self, schema: Any) -> Any:
        return {"anyOf": [super().float_schema(schema), _TYPED_NUMBER]}

    def int_schema(self, schema: Any) -> Any:
        return {"anyOf": [super().int_schema(schema), _TYPED_NUMBER]}

    def decimal_schema(self, schema: Any) -> Any:
        return {"anyOf": [{"type": "number"}, _TYPED_NUMBER]}

    def bool_schema(self, schema: Any) -> Any:
        return {"enum": [True, False, "sí", "si", "no"]}

    def str_schema(self, schema: Any) -> Any:
        return {"type": ["string", "number"]}

    def literal_schema(self, schema: Any) -> Any:
        choices = super().literal_schema(schema)
        words = [word.translate(_ACCENTED) for word in schema["expected"] if isinstance(word, str)]
        if len(words) < 2:
            return choices
        return {"anyOf": [choices, {"type": "string", "pattern": f"^({'|'.join(words)})$"}]}

    def date_schema(self, schema: Any) -> Any:
        return {"type": "string"}

    def list_schema(self, schema: Any) -> Any:
        whole = super().list_schema(schema)
        return {"anyOf": [whole, _TABLE if "$ref" in whole["items"] else whole["items"]]}


def project_schema() -> dict[str, Any]:
    models: list[Any] = [Project, *(kinds.kind(name).model for name in kinds.names())]
    references, schema = models_json_schema(
        [(model, "validation") for model in models], schema_generator=_AsTyped
    )
    definitions = schema["$defs"]
    top = definitions.pop("Project")
    definitions["Subproject"] = {"anyOf": [references[model, "validation"] for model in models[1:]]}
    definitions = {name: {"anyOf": [definition, _INCLUDED]} for name, definition in definitions.items()}
    return {"$schema": _AsTyped.schema_dialect, **top, "title": "proyecto.yaml", "$defs": definitions}
