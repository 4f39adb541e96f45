"""Layers and hatches. Both writers read these, so that the DXF and the PDF agree."""

from bisect import bisect_left
from dataclasses import dataclass

from sanidoc.core.spanish import number
from sanidoc.render.plot import COLOURS

BLACK = "#000000"
DASHES = {"TRAZOS": (3.0, 1.5), "EJE": (8.0, 1.2, 1.0, 1.2)}  # mm on paper: ink, gap, ...


@dataclass(frozen=True)
class Pen:
    """A layer, with its line width in mm. One with a `legend` is explained on each sheet that uses it."""

    layer: str
    colour: str = BLACK
    width: float = 0.25
    dash: str = ""
    legend: str = ""


@dataclass(frozen=True)
class Material:
    """A tint under families of parallel lines, each (degrees, spacing, stagger, dashes) in mm on paper."""

    layer: str
    colour: str
    hatch: tuple[tuple[float, float, float, tuple[float, ...]], ...] = ()
    legend: str = ""


BORDER = Pen("FORMATO", width=0.7)
TITLE_BLOCK = Pen("VINETA")
DRAFT_MARK = Pen("ESTADO", COLOURS["rojo"], 0.5)
TEXT = Pen("TEXTOS", width=0.18)
TABLE = Pen("CUADROS", width=0.18)
DIMENSION = Pen("COTAS", width=0.13)
GRID = Pen("CUADRICULA", COLOURS["gris"], 0.13)
FAINT_GRID = Pen("CUADRICULA-COTAS", "#C9CDD2", 0.09)
THIN = Pen("CONTORNOS-FINOS", width=0.18)
HATCHING = Pen("ACHURADO", "#6B7078", 0.13)
OUTLINE = Pen("CONTORNOS", width=0.35)
HIDDEN = Pen("OCULTO", width=0.18, dash="TRAZOS")
AXIS = Pen("EJES", COLOURS["gris"], 0.18, "EJE")
NODE = Pen("NUDOS")
FITTING = Pen("PIEZAS", COLOURS["rojo"])
SHEET_EDGE = Pen("LAMINAS", COLOURS["gris"], 0.25, "EJE", "Límite de lámina")
GROUND = Pen("TERRENO", COLOURS["cafe"], 0.35, legend="Terreno")
PIPE = Pen("TUBERIA", COLOURS["azul"], 0.5, legend="Tubería")
PIPE_WALL = Pen("TUBERIA-CORTE", COLOURS["azul"], 0.25)
EXISTING = Pen("TUBERIA-EXISTENTE", COLOURS["gris"], 0.35, "TRAZOS", "Tubería existente")
WATER_LEVEL = Pen("NIVELES", COLOURS["azul"], 0.18, "TRAZOS", "Nivel de agua")

VOID = Material("HUECOS", "#FFFFFF")
WATER = Material("AGUA", "#E3F0F9", legend="Agua")
BORE = Material("TUBERIA-SECCION", "#A9CBE8", legend="Tubería")
CONCRETE = Material("HORMIGON", "#E4E6E8", ((45, 1.5, 0, ()),), "Hormigón")
LEAN_CONCRETE = Material("HORMIGON-POBRE", "#B9BDC2", legend="Emplantillado o banqueta")
EQUIPMENT = Material("EQUIPOS", "#8E98A3", legend="Tapa, pieza o equipo")
SHAFT = Material("CAMARAS-SECCION", "#D0D3D6", legend="Cámara")
SHELL = Material("ENVOLVENTE", "#D0D3D6", legend="Estructura existente o prefabricada")
LOOSE_FILL = Material("RELLENO-NATURAL", "#F3E8CB", ((135, 3, 1.5, (1.5, 1.5)),), "Relleno natural")
SAND = Material("ARENA", "#F3E8CB", ((0, 0.9, 0.7, (0.2, 1.2)),), "Arena")
SELECTED_FILL = Material("RELLENO-SELECCIONADO", "#F4F1EA", ((0, 2, 2, (1.5, 2.5)),), "Relleno seleccionado")
FILL = Material("RELLENO", "#FFFFFF", ((135, 3, 0, ()),), "Relleno compactado")
SOIL = Material("SUELO", "#F3E8CB", legend="Suelo natural")
GRAVEL = Material(
    "ARIDOS", "#ECECEC", ((45, 2, 1, (1, 1.8)), (135, 2, 1, (1, 1.8))), "Material granular o roca"
)
PAVING = Material("PAVIMENTO", "#6B7078", legend="Pavimento o carpeta")

_SIZES_MM = (90, 125, 160, 200, 250, 315, 400)
_SIZE_COLOURS = ("#7B4FA3", "#0E8FA8", "#1F4E79", "#2E7D32", "#C77400", "#B3261E", "#A0208F", "#5D4037")


def pipe_pen(dn_mm: float) -> Pen:
    """A diameter has its own layer, and the same colour on every sheet."""
    step = bisect_left(_SIZES_MM, dn_mm)
    layer = f"TUBERIA-DN{dn_mm:g}".replace(".", "_")
    return Pen(layer, _SIZE_COLOURS[step], 0.5 if step < 4 else 0.7, legend=f"Tubería DN {number(dn_mm)}")
