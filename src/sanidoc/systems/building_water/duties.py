"""What a building must have for its height or its use: hose reels, a dry riser and storage."""

from sanidoc.calculation.check import Check
from sanidoc.calculation.sheet import Sheet
from sanidoc.core.spanish import counted
from sanidoc.reading.model import Model
from sanidoc.systems.building_water.results.demand import OutletRow
from sanidoc.systems.buildings.storeys import levels_apart


class Building(Model):
    pisos: int | None = None  # as stated
    pisos_por_cotas: int = 1
    cotas_m: dict[str, float] = {}  # of the nodes that have a fixture
    de_reunion: bool = False
    uso_de_reunion: bool = False  # what its uses suggest
    hospital: bool = False
    sin_red: bool = False  # only its demand is described
    con_red_seca: bool = False
    con_estanques: bool = False
    estanque_ajeno: bool = False  # the source is a tank that the project does not describe

    @property
    def floors(self) -> int:
        return self.pisos or self.pisos_por_cotas


def check_duties(sheet: Sheet, building: Building, fixtures: list[OutletRow]) -> None:
    floors = building.floors
    hoses = [row for row in fixtures if row.incendio]
    if not building.sin_red and any(not row.nudo for row in hoses):
        sheet.not_checked(
            "red_humeda_sin_nudo",
            what="la presión en la red húmeda",
            because="va en un caudal concentrado, sin nudo propio",
        )
    if building.pisos and building.pisos_por_cotas > building.pisos + 1:
        sheet.warn(
            "pisos_y_cotas",
            f"Se indicó {counted(building.pisos, 'piso')}, y las cotas de los artefactos corresponden a unos "
            f"{building.pisos_por_cotas}. Las exigencias por altura se aplicaron con el número indicado: confírmelo.",
        )
    if not sheet.applies("red_humeda_desde_pisos"):
        return
    doubt = ""
    if building.sin_red and not building.pisos:
        return
    if not building.pisos:
        sheet.assume("pisos", "Número de pisos, según las cotas de los artefactos", str(floors))
    if not building.pisos and floors > 1:
        doubt = f" Las cotas corresponden a {floors} pisos; si no es así, indique «pisos»."
    if hoses or not building.sin_red:
        _hose_reels(sheet, building, floors, hoses, doubt)
    if floors >= sheet.criterion("red_seca_desde_pisos") and not building.con_red_seca:
        sheet.warn(
            "red_seca",
            f"Con {floors} pisos, el artículo 53 b del RIDAA exige una red seca para Bomberos. No está incluida en "
            "este cálculo ni en su presupuesto.",
        )
    if not (building.con_estanques or building.sin_red):
        _storage(sheet, building, floors, doubt)


def _storeys_with_a_hose(building: Building, hoses: list[OutletRow]) -> int:
    """By their levels. One with no node may be on any storey."""
    placed = levels_apart(building.cotas_m[row.nudo] for row in hoses if row.nudo)
    return placed + sum(row.cantidad for row in hoses if not row.nudo)


def _hose_reels(sheet: Sheet, building: Building, floors: int, hoses: list[OutletRow], doubt: str) -> None:
    count = sum(row.cantidad for row in hoses)
    required = building.de_reunion or floors >= sheet.criterion("red_humeda_desde_pisos")
    if required and count >= floors > (served := _storeys_with_a_hose(building, hoses)):
        sheet.not_checked(
            "red_humeda",
            what=f"que cada uno de los {floors} pisos tenga su boca de red húmeda",
            because=f"según sus cotas, las {count} están en {counted(served, 'piso')}",
        )
    elif required:
        sheet.record(
            "Edificio",
            Check(
                rule="red_humeda",
                description="Bocas de red húmeda, una por piso",
                value=count,
                at_least=floors,
                source="RIDAA, art. 53",
                decimals=0,
                note=f"Agregue el artefacto «Red húmeda» en cada piso.{doubt}",
            ),
        )
    elif building.uso_de_reunion and count < floors:
        sheet.warn(
            "red_humeda_omitida",
            "Por su uso, el inmueble puede ser un local de reunión, al que el artículo 53 del RIDAA pide una boca de "
            f"red húmeda por piso. Tiene {count} en {counted(floors, 'piso')}, y no se le exigieron: confírmelo.",
        )


def _storage(sheet: Sheet, building: Building, floors: int, doubt: str) -> None:
    if not building.hospital and floors < sheet.criterion("almacenamiento_desde_pisos"):
        return
    if building.estanque_ajeno:
        sheet.not_checked(
            "almacenamiento_min_pct",
            what="el almacenamiento que se exige al edificio",
            because="el estanque que lo abastece no está descrito",
        )
    elif building.hospital:
        sheet.check("almacenamiento_hospital_min_pct", "Edificio", 0, "Agregue «estanques».")
    else:
        sheet.check("almacenamiento_min_pct", "Edificio", 0, f"Agregue «estanques».{doubt}")
