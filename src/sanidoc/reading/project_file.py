"""A project folder to its validated `Project`, or to the list of everything that is wrong with it."""

from collections.abc import Callable

from sanidoc.core.errors import InputError, Place, Problem, refusal
from sanidoc.core.spanish import fold
from sanidoc.reading import limits
from sanidoc.reading.binding import Binder
from sanidoc.reading.folder import PROJECT_FILE, Folder
from sanidoc.reading.model import review_all
from sanidoc.reading.nodes import Cell, Record, child
from sanidoc.reading.project import Project, Subproject
from sanidoc.reading.review import Review, TooMuchError
from sanidoc.reading.yaml_file import read_yaml

PRICE_FILES = ("precios.csv", "precios.xlsx", "precios.xls", "precios.ods")
# From the cell that holds a subproject's `tipo` to its model.
ModelFor = Callable[[Cell], type[Subproject]]


def read_project(folder: Folder, model_for: ModelFor) -> tuple[Project, list[Problem]]:
    """The project and its warnings."""
    root = _read_root(folder)
    _name_price_file(folder, root)
    stated = child(root, "decimal")
    declared = {"coma": ",", "punto": "."}.get(fold(stated.text)) if isinstance(stated, Cell) else None

    def variant(record: Record) -> type[Subproject]:
        kind = child(record, "tipo")
        return model_for(kind if isinstance(kind, Cell) else Cell("", record.place))

    def read(review: Review) -> Project:
        try:
            binder = Binder(review, {Subproject: variant}, None, declared)
            project = binder.whole_file(lambda binder: binder.model(Project, root))
            review_all(project, review)
        except TooMuchError as error:
            raise InputError([*review.errors, error.problem]) from None
        return project

    project = read(review := Review(folder))
    if review.errors and review.filled_a_section:
        project = read(review := Review(folder, fills_empty_sections=False))
    if review.errors:
        raise InputError(sorted(review.errors, key=lambda p: (p.place.file != PROJECT_FILE, p.place)))
    return project, list(dict.fromkeys(review.warnings))


def _read_root(folder: Folder) -> Record:
    folder.require_project()
    root = read_yaml(folder.read(PROJECT_FILE, limit=limits.YAML_BYTES), PROJECT_FILE)
    if not isinstance(root, Record):
        raise refusal("El archivo no describe un proyecto.", "Debe empezar con «formato: 1».", root.place)
    version = child(root, "formato")
    if (
        isinstance(version, Cell)
        and version.text.isdecimal()
        and len(version.text) < 9
        and int(version.text) > 1
    ):
        message = f"El formato {version.text} es de una versión posterior de sanidoc."
        raise refusal(message, "Actualice sanidoc; esta versión lee el formato 1.", version.place)
    return root


def _name_price_file(folder: Folder, root: Record) -> None:
    """A price list beside `proyecto.yaml` counts as named."""
    budget, place = child(root, "presupuesto"), Place(PROJECT_FILE)
    found = [name for name in PRICE_FILES if folder.exists(name)]
    if not found or child(budget, "precios") is not None:
        return
    if len(found) > 1:
        hint = "Deje una, o nombre la vigente en «presupuesto: precios»."
        raise refusal(f"Hay más de una lista de precios: {', '.join(found)}.", hint, place)
    if budget is None or (isinstance(budget, Cell) and not budget.text):
        root.items = [item for item in root.items if item[1] is not budget]
        budget = Record([], place)
        root.items.append((Cell("presupuesto", place), budget))
    if isinstance(budget, Record):
        budget.items.append((Cell("precios", place), Cell(found[0], place)))
