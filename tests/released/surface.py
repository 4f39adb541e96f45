"""All that a program or a template may rely on, as sets of names. `release_1.json` is what this gave for release 1."""

import inspect
import re
import shutil

import typer.main
from jinja2 import Environment, nodes

from sanidoc import api, cli, kinds
from sanidoc.catalogue import partidas, resources
from sanidoc.core.files import TEMPLATES
from sanidoc.norms import countries
from sanidoc.norms.criteria import criteria
from sanidoc.reading.fields import shapes
from sanidoc.reading.project import Project
from sanidoc.render.helpers import Helpers
from sanidoc.render.templating import template

from support import ROOT

EXAMPLES = ("casa_rural", "huechupin", "restaurante", "tarija")


def signatures(owner, names):
    """Each function, and each of its arguments with its position if it has one."""
    for name in names:
        yield name
        if inspect.isfunction(function := getattr(owner, name)):
            for index, argument in enumerate(inspect.signature(function).parameters.values()):
                position = "" if argument.kind is argument.KEYWORD_ONLY else f" at {index}"
                yield f"{name}({argument.name}{position})"


def public(owner):
    return [name for name in vars(owner) if not name.startswith("_")]


def flags():
    for name, command in typer.main.get_command(cli.app).commands.items():
        yield name
        yield from (f"{name} {flag}" for option in command.params for flag in option.opts if flag[0] == "-")


def templates():
    """Each path, with the blocks, macros and top-level variables that a template which extends it sees."""
    for path in TEMPLATES.rglob("*.j2"):
        name, tree = (
            path.relative_to(TEMPLATES).as_posix(),
            Environment().parse(path.read_text(encoding="utf-8")),
        )
        yield name
        yield from (f"{name} block {block.name}" for block in tree.find_all(nodes.Block))
        for node in tree.body:
            if isinstance(node, nodes.Macro):
                yield f"{name} macro {node.name}"
                yield from (f"{name} macro {node.name}({arg.name} at {i})" for i, arg in enumerate(node.args))
            elif isinstance(node, nodes.Assign) and isinstance(node.target, nodes.Name):
                yield f"{name} variable {node.target.name}"
            elif isinstance(node, nodes.Import):
                yield f"{name} variable {node.target}"


def input_keys(model, prefix):
    for name, shape in shapes(model).items():
        yield f"{prefix}{name}"
        while shape.item:
            shape = shape.item
        if shape.is_model and name not in ("subproyectos", "alternativas"):
            yield from input_keys(shape.kind, f"{prefix}{name}.")


def paths_in(value, prefix):
    # What every stage writes alike is recorded once.
    prefix = re.sub(r"^[^.]+\.(verificaciones|avisos|supuestos|obras)\.", r"\1.", prefix)
    yield re.sub(r"^[^.]+\.formulas\.\w+\.", "formulas.", prefix)
    for item in value if isinstance(value, list) else ():
        yield from paths_in(item, prefix)
    for key, item in value.items() if isinstance(value, dict) else ():
        # A formula's own symbols, and the names of elements, are data.
        if not prefix.endswith((".datos", ".simbolos", ".archivos")):
            yield from paths_in(item, f"{prefix}.{re.sub(r'_[0-9]+_', '_1_', key)}")


def result_keys(scratch):
    folders = [ROOT / "config" / name for name in EXAMPLES]
    folders += [path.parent for path in (ROOT / "tests/faults/cases").glob("*/proyecto.yaml")]
    for path in (ROOT / "tests/small").glob("*.yaml"):
        (scratch / path.stem).mkdir()
        folders.append(shutil.copy(path, scratch / path.stem / "proyecto.yaml").parent)
    for folder in folders:
        try:
            report = api.check(folder)
        except api.InputError:
            continue  # release 1 refused a few of the cases
        for sub in report.subprojects:
            for name, result in report.results[sub["codigo"]].items():
                stage = re.sub(r"^alternativa_\d+_|_\d+$", "", name)
                shared = stage in ("cubicaciones", "presupuesto", "programa", "alternativas")
                yield from paths_in(result, stage if shared else f"{sub['tipo']}/{stage}")


def surface(scratch):
    found = {
        "api": [
            *signatures(api, api.__all__),
            *(f"Report.{n}" for n in signatures(api.Report, public(api.Report))),
        ],
        "flags": flags(),
        "templates": templates(),
        "helpers": [
            *signatures(Helpers, public(Helpers)),
            *set(template("comun/portada.md.j2", {}).environment.filters) - set(Environment().filters),
        ],
        "partidas": partidas(),
        "resources": resources(),
        "criteria": [f"{country} {name}" for country in countries() for name in criteria(country)],
        "inputs": [
            *input_keys(Project, ""),
            *(key for name in kinds.names() for key in input_keys(kinds.kind(name).model, f"{name}: ")),
        ],
        "results": result_keys(scratch),
    }
    return {part: sorted(set(names)) for part, names in found.items()}
