"""Sizing a 2,000-reach building, against an empty Snakemake run.

Run `python benchmarks/building_sizing.py`. It exits 1 if `sanidoc check`, from the start of its process to the
priced result, takes 5 times as long or more.
"""

import json
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from sanidoc import api
from sanidoc.reading.folder import PROJECT_FILE

FIXTURES = ("Inodoro", "Lavatorio", "Ducha", "Lavaplatos")


def building(folder: Path, risers: int, floors: int, per_floor: int) -> None:
    """Every length differs and every diameter is blank; the pressure is scarce enough to bind."""
    chance, rows = random.Random(2485), ["desde;hasta;largo_m;cota_m;accesorios;artefacto"]

    def add(start: str, end: str, level: float, fixture: str = "") -> None:
        rows.append(f"{start};{end};{chance.uniform(3, 5):.2f};{level};tee + codo 90;{fixture}")

    for riser in range(risers):
        add(f"R{riser - 1}" if riser else "A", f"R{riser}", 0)
        for floor in range(floors):
            nodes = [f"R{riser}P{floor}"]
            add(f"R{riser}P{floor - 1}" if floor else f"R{riser}", nodes[0], 2.6 * floor)
            for index in range(per_floor - 1):
                add(
                    chance.choice(nodes[-3:]), f"{nodes[0]}N{index}", 2.6 * floor + 1, chance.choice(FIXTURES)
                )
                nodes.append(f"{nodes[0]}N{index}")
    sub = {
        "codigo": "AP", "nombre": "Torre", "tipo": "agua_domiciliaria",
        "demanda": {"habitantes": 900, "dotacion_l_hab_dia": 200},
        "fuente": {"tipo": "estanque", "nudo": "A", "presion_mca": 2.6 * floors + 16},
        "red": {"material": "Cobre L", "tramos": "tramos.csv"},
        "justificaciones": [{"regla": "red_humeda", "texto": "La red de incendio es un proyecto aparte."}],
    }  # fmt: skip
    project = {
        "formato": 1,
        "proyecto": {"codigo": "B", "nombre": "Prueba", "pais": "chile"},
        "subproyectos": [sub],
    }
    (folder / PROJECT_FILE).write_text(json.dumps(project | {"decimal": "punto"}), encoding="utf-8")
    (folder / "tramos.csv").write_text("\n".join(rows), encoding="utf-8")


def seconds(folder: Path, *command: str) -> float:
    def once() -> float:
        start = time.perf_counter()
        subprocess.run([sys.executable, "-m", *command], cwd=folder, check=True, capture_output=True)
        return time.perf_counter() - start

    return min(once() for _ in range(3))


def main() -> int:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        building(folder, risers=5, floors=20, per_floor=20)
        (folder / "Snakefile").write_text("rule all:\n    input: []\n", encoding="utf-8")
        empty, ours = seconds(folder, "snakemake", "-c1"), seconds(folder, "sanidoc", "check", ".")
        values = api.check(folder).results["AP"]["network"]["valores"]
    print(f"{values['tramos_dimensionados']} reaches sized in {ours:.2f} s; exact: {values['optimo_exacto']}")
    print(f"an empty Snakemake run takes {empty:.2f} s: ratio {ours / empty:.1f}")
    return int(ours >= 5 * empty)


if __name__ == "__main__":
    sys.exit(main())
