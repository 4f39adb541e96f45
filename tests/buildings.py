"""Small building projects, written from dictionaries."""

import math

import pytest
import yaml

from sanidoc import api


def write(folder, *subprojects, country="chile", **top):
    folder.mkdir(exist_ok=True)
    identity = {"codigo": "P", "nombre": "Prueba", "pais": country, "altitud_m": top.pop("altitude", 100)}
    project = {
        "formato": 1,
        "decimal": "punto",
        "proyecto": identity,
        "subproyectos": list(subprojects),
        **top,
    }
    text = yaml.dump(project, Dumper=getattr(yaml, "CSafeDumper", yaml.SafeDumper), allow_unicode=True)
    (folder / "proyecto.yaml").write_text(text, encoding="utf-8")
    return folder


def reach(start, end, length=5, level=0, **more):
    return {"desde": start, "hasta": end, "largo_m": length, "cota_m": level, **more}


def drain(start, end, length=5, **more):
    return {"desde": start, "hasta": end, "largo_m": length, **more}


def water(reaches, pressure=20, network=None, demand=None, **more):
    return {
        "codigo": "AP",
        "nombre": "Agua",
        "tipo": "agua_domiciliaria",
        "demanda": {
            "habitantes": 10,
            "dotacion_l_hab_dia": 200,
            "categoria": "multifamiliar",
            **(demand or {}),
        },
        "fuente": {"tipo": "red_publica", "nudo": "A", "presion_mca": pressure},
        "red": {"material": "Cobre L", "tramos": reaches, **(network or {})},
        **more,
    }


def sewer(reaches, depth=3, network=None, **more):
    outfall = {"nudo": "Z", "profundidad_m": depth}
    red = {"descarga": outfall, "tramos": reaches, **(network or {})}
    return {
        "codigo": "AS",
        "nombre": "Alcantarillado",
        "tipo": "alcantarillado_domiciliario",
        "red": red,
        **more,
    }


def on_site(people=20, **more):
    demand = {"habitantes": people, "dotacion_l_hab_dia": 150}
    return {
        "codigo": "AS",
        "nombre": "Particular",
        "tipo": "alcantarillado_particular",
        "demanda": demand,
        **more,
    }


def storm(rain=None, area=None, **more):
    return {
        "codigo": "ALL",
        "nombre": "Lluvias",
        "tipo": "aguas_lluvias",
        "lluvia": rain or {"intensidad_mm_h": 100},
        "areas": [{"nombre": "Techo", "nudo": "T", "area_m2": 120, **(area or {})}],
        "red": {
            "descarga": {"nudo": "Z"},
            "tramos": [drain("T", "C", 6, tipo="bajante"), drain("C", "Z", 10)],
        },
        **more,
    }


def calculated(folder, *subprojects, **top):
    """The results of the last subproject."""
    return api.check(write(folder, *subprojects, **top)).results[subprojects[-1]["codigo"]]


def rows(result, table="tramos", key="tramo"):
    return {row[key]: row for row in result["tablas"][table]}


def failures(*results):
    checks = (check for result in results for check in result["verificaciones"])
    return {(check["regla"], check["elemento"]): check for check in checks if check["estado"] == "no_cumple"}


def expect(row, **fields):
    """Asserts these fields of a row; numbers, to a millionth."""
    for name, value in fields.items():
        assert row[name] == pytest.approx(value), f"{name} is {row[name]!r}, not {value!r}"


def checks(result, rule):
    """The value and the limit of a rule's checks, by element."""
    found = (check for check in result["verificaciones"] if check["regla"] == rule)
    return {check["elemento"]: pytest.approx((check["valor"], check["limite"])) for check in found}


def works(result, kind, element=None):
    """The works of a partida; or, with «estructura», the concrete boxes."""
    found = (work for work in result["obras"] if work.get("partida", work["obra"]) == kind)
    return [work for work in found if element in (None, work["elemento"])]


def warnings(result):
    """The text of the warnings, by rule."""
    found = {}
    for row in result["avisos"]:
        found[row["regla"]] = found.get(row["regla"], "") + row["texto"]
    return found


def qmp(installed_l_min):
    return 1.7391 * installed_l_min**0.6891


def speed(flow_l_min, bore_mm):
    return flow_l_min / 60_000 / (math.pi * (bore_mm / 2000) ** 2)


def loss(flow_l_min, bore_mm, length_m, k=0, hot=False):
    """In a smooth pipe, by Fair-Whipple-Hsiao."""
    gradient = (545.045 if hot else 676.745) * flow_l_min**1.751 / bore_mm**4.753
    return gradient * length_m + k * speed(flow_l_min, bore_mm) ** 2 / (2 * 9.81)


def zero_of(falling, low=0.0, high=10.0):
    """Where a falling function crosses zero, by halving."""
    for _ in range(50):
        middle = (low + high) / 2
        low, high = (middle, high) if falling(middle) > 0 else (low, middle)
    return low
