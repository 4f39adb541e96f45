"""Small sewer networks and stations, written as projects."""

from sanidoc import api
from sanidoc.reading.writing import yaml_bytes


def write(folder, *subprojects, **settings):
    identity = {"codigo": "T", "nombre": "Prueba", "pais": "chile"}
    project = {"formato": 1, "proyecto": identity, **settings, "subproyectos": list(subprojects)}
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "proyecto.yaml").write_bytes(yaml_bytes(project))
    return folder


def calculated(folder, *subprojects, **settings):
    return api.check(write(folder, *subprojects, **settings)).results


def reach(start, end, length=80, **fields):
    return {"desde": start, "hasta": end, "largo_m": length, **fields}


def network(ground, reaches, code="AS", outlets=None, **fields):
    """`ground` gives each chamber's level; `outlets`, the subproject that each outlet discharges to."""
    ends = sorted({row["hasta"] for row in reaches} - {row["desde"] for row in reaches})
    return {
        "codigo": code,
        "nombre": f"Red {code}",
        "tipo": "red_alcantarillado",
        "demanda": {"dotacion_l_hab_dia": 150},
        "camaras": [{"camara": name, "terreno_m": level} for name, level in ground.items()],
        "tramos": reaches,
        "descargas": [
            {"camara": end} | ({"subproyecto": outlets[end]} if end in (outlets or {}) else {})
            for end in ends
        ],
        **fields,
    }


def profile(*points):
    """From (distance, level of the pipe's axis) pairs."""
    return [{"distancia_m": x, "terreno_m": z + 1.5, "eje_m": z} for x, z in points]


def station(code="PE", flow=None, main=None, **fields):
    stated = {"caudal_diseno_l_s": flow, "caudal_medio_l_s": flow / 3} if flow else {}
    return {
        "codigo": code,
        "nombre": f"Planta {code}",
        "tipo": "planta_elevadora",
        **stated,
        "pozo": {"terreno_m": 10, "radier_llegada_m": 6},
        "impulsion": {"perfil": profile((0, 8.5), (300, 20))} | (main or {}),
        **fields,
    }


def failed(result):
    return {(c["regla"], c["elemento"]) for c in result["verificaciones"] if c["estado"] == "no_cumple"}


def rules(result):
    return {rule for rule, _ in failed(result)}
