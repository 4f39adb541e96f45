"""What a check or a build found, as data and as lines for the terminal."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any

from sanidoc.build.workspace import DOSSIER, Workspace
from sanidoc.core.files import read_json
from sanidoc.core.spanish import counted, number

if TYPE_CHECKING:
    from sanidoc.build.records import Built, PublishedDocument, SubprojectSummary
    from sanidoc.calculation.findings import Finding

_TAGS = {"no_cumple": "NO CUMPLE", "justificado": "JUSTIFICADO", "aviso": "AVISO"}
_MOST_PER_RULE = 10


@dataclass(frozen=True)
class Report:
    subprojects: list["SubprojectSummary"]
    input_warnings: list[str]
    results: dict[str, dict[str, Any]] = field(default_factory=dict)
    documents: list["PublishedDocument"] = field(default_factory=list)
    out: Path | None = None
    saved_aside: list[str] = field(default_factory=list)

    @classmethod
    def of_build(cls, workspace: Workspace, fresh: bool = True) -> "Report":
        built: Built = read_json(workspace.output(DOSSIER))
        saved = built["respaldos"] if fresh else []
        return cls(
            built["subproyectos"], built["avisos"], {}, built["documentos"], workspace.published, saved
        )

    @property
    def findings(self) -> list["Finding"]:
        """Each has `subproyecto`, `estado` (no_cumple, justificado or aviso), `regla` and `texto`."""
        return [finding for sub in self.subprojects for finding in sub["hallazgos"]]

    @property
    def passes(self) -> bool:
        """Whether no check fails without a justification."""
        return all(finding["estado"] != "no_cumple" for finding in self.findings)

    def table(self, subproject: str, stage: str, name: str) -> Any:
        """A table of a stage's result, as a pandas DataFrame."""
        import pandas

        from sanidoc.build.table_columns import in_released_order

        result = (
            read_json(self.out / subproject / "calculo" / f"{stage}.json")
            if self.out
            else self.results[subproject][stage]
        )
        rows = result["tablas"][name]
        return pandas.DataFrame(rows)[in_released_order(name, rows)]

    def lines(self) -> Iterator[tuple[str, str]]:
        """Each line with its tone: a finding's state, or ""."""
        yield from (("aviso", f"AVISO {warning}") for warning in self.input_warnings)
        shown: Counter[tuple[str, str, str]] = Counter()
        for finding in self.findings:
            key = state, code, rule = finding["estado"], finding["subproyecto"], finding["regla"]
            shown[key] += 1
            if shown[key] <= _MOST_PER_RULE:
                yield state, f"{_TAGS[state]} {code} [{rule}] {finding['texto']}"
        for (state, code, rule), count in shown.items():
            if count > _MOST_PER_RULE:
                yield state, f"{_TAGS[state]} {code} [{rule}] y {number(count - _MOST_PER_RULE)} casos más."
        yield from (
            ("aviso", f"AVISO Un archivo editado a mano quedó guardado como {name}")
            for name in self.saved_aside
        )
        states = Counter(finding["estado"] for finding in self.findings)
        checks = counted(
            sum(sub["verificaciones"] for sub in self.subprojects), "verificación", "verificaciones"
        )
        warnings = counted(states["aviso"] + len(self.input_warnings), "aviso")
        yield (
            "cumple" if self.passes else "no_cumple",
            f"{checks}: {states['no_cumple']} sin cumplir, {states['justificado']} con justificación; {warnings}.",
        )
        if self.out:
            yield "", f"{counted(len(self.documents), 'documento')} en {self.out}"
            yield "", f"Índice: {self.out / 'index.html'}"
