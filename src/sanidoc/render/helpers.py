"""What a template may call. Names are Spanish because engineers override templates."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

from markupsafe import Markup

from sanidoc.core.formula import Trace
from sanidoc.core.records import from_json
from sanidoc.render import attachments
from sanidoc.render.equations import equation, symbol_spans
from sanidoc.render.figures import make_plot
from sanidoc.render.markup import Part, slot
from sanidoc.render.request import AttachedFile
from sanidoc.render.style import POINTS_PER_CM, Style, text_area
from sanidoc.render.tables import Field, build_table
from sanidoc.render.templating import Cells
from sanidoc.render.tree import AttachedPage, Callout, Figure, Heading, Paragraph, Span

_PUBLIC = (
    "tabla", "ficha", "col", "formula", "figura", "imagen", "adjunto",
    "ref", "sim", "titulo", "texto", "parrafo", "recuadro",
)  # fmt: skip


class Helpers:
    """Each call makes a part of the tree, and leaves its slot in the text."""

    def __init__(self, style: Style, read_attachment: Callable[[str], bytes]) -> None:
        self.parts: list[Part] = []
        self._style, self._read = style, read_attachment

    def functions(self) -> dict[str, Any]:
        return {name: getattr(self, name) for name in _PUBLIC}

    def _add(self, *parts: Part) -> Markup:
        self.parts += parts
        return Markup("").join(
            slot(index, part) for index, part in enumerate(parts, len(self.parts) - len(parts))
        )

    @staticmethod
    def col(
        campo: str,
        titulo: str,
        decimales: int | str | None = None,
        unidad: str | None = None,
        alinear: str | None = None,
        vacio: str = "–",
        ancho_pct: float | None = None,
    ) -> Field:
        return Field(campo, titulo, decimales, unidad, alinear, vacio, ancho_pct)

    def tabla(
        self, titulo: str, filas: Iterable[Cells], columnas: Sequence[Field], id: str = "", nota: str = ""
    ) -> Markup:
        """A row's `tono` shades it: grupo, total, aviso or no_cumple. No rows, no table."""
        table = build_table(self._style, titulo, filas, columnas, nota, id)
        return self._add(table) if table.rows else Markup("")

    def ficha(
        self,
        titulo: str,
        pares: Iterable[Sequence[Any] | None],
        id: str = "",
        nota: str = "",
        cabecera: Sequence[str] = ("Concepto", "Valor"),
    ) -> Markup:
        """Two columns from (name, value) pairs; a pair that is missing or has no value is left out."""
        rows = [{"name": pair[0], "value": pair[1]} for pair in pares if pair and pair[1] is not None]
        return self.tabla(
            titulo, rows, [Field("name", cabecera[0]), Field("value", cabecera[1], align="left")], id, nota
        )

    def formula(self, traza: Mapping[str, object], titulo: str | None = None, id: str = "") -> Markup:
        """`traza` is a `Trace` as JSON. One that a template writes itself may leave its title to `titulo`."""
        trace = from_json(Trace, {"titulo": titulo, **traza})
        return self._add(equation(trace, titulo, id))

    def figura(self, nombre: str, titulo: str, *datos: Any, id: str = "", **opciones: Any) -> Markup:
        plot = make_plot(nombre, *datos, **opciones)
        width, height = plot.width_cm * POINTS_PER_CM, plot.height_cm * POINTS_PER_CM
        landscape = width > text_area(self._style)[0] + 1 and width > height
        size = self._fit(width, height, landscape, spare=45)
        caption = f"{titulo}. {plot.note}" if plot.note else titulo
        return self._add(Figure(caption, *size, plot=plot, landscape=landscape, anchor=id))

    def imagen(self, archivo: AttachedFile, titulo: str = "", alto_cm: float = 13, id: str = "") -> Markup:
        width, height = attachments.image_size(self._read(archivo["sha256"]))
        scale = min(1.0, alto_cm * POINTS_PER_CM / height)
        size = self._fit(width * scale, height * scale, False, spare=60)
        return self._add(Figure(titulo, *size, image=archivo["sha256"], anchor=id))

    def adjunto(self, archivo: AttachedFile) -> Markup:
        """Every page of a PDF, or an image at full size."""
        if archivo["formato"] == "imagen":
            return self.imagen(archivo, alto_cm=30)
        sizes = attachments.page_sizes(self._read(archivo["sha256"]))
        pages = enumerate(sizes, 1)
        return self._add(
            *(
                AttachedPage(archivo["sha256"], page, *self._fit(*size, False, spare=80 if page == 1 else 8))
                for page, size in pages
            )
        )

    def _fit(self, width: float, height: float, landscape: bool, spare: float) -> tuple[float, float]:
        room = text_area(self._style, landscape)
        scale = min(1.0, room[0] / width, (room[1] - spare) / height)
        return round(width * scale, 1), round(height * scale, 1)

    def ref(self, id: str) -> Markup:
        """«Tabla 3», «Figura 1», «Ecuación 2» or «sección 4.1», for the element given this `id`."""
        return self._add([Span("", target=id)])

    def sim(self, nombre: str) -> Markup:
        return self._add(symbol_spans(nombre))

    def titulo(
        self, nivel: int, texto: str, numero: str | None = None, id: str = "", pagina_nueva: bool = False
    ) -> Markup:
        """A heading whose number is given, as a partida's or an annex's is; "" for none."""
        return self._add(
            Heading(nivel, " ".join(texto.split()), numero or "", numero is None, pagina_nueva, id)
        )

    def texto(self, contenido: str | None) -> Markup:
        """The engineer's own text, as typed; a blank line starts a paragraph."""
        return self._add(
            *(
                Paragraph([Span(part.strip())])
                for part in re.split(r"\n\s*\n", contenido or "")
                if part.strip()
            )
        )

    def parrafo(self, estilo: str, contenido: str) -> Markup:
        if estilo not in self._style["parrafos"]:
            raise ValueError(f"no existe el estilo «{estilo}»")
        return self._add(Paragraph([Span(contenido)], estilo))

    def recuadro(self, tono: str, titulo: str, lineas: Iterable[str] = ()) -> Markup:
        """A box that stands out: no_cumple, aviso, cumple or nota."""
        if tono not in self._style["tonos"]:
            raise ValueError(f"no existe el tono «{tono}»")
        return self._add(Callout([[Span(titulo, bold=True)], *([Span(line)] for line in lineas)], tono))
