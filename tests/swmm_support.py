"""Runs an exported model in SWMM."""

import pytest
from swmm.toolkit import solver
from swmm.toolkit.shared_enum import LinkResult, ObjectType


def assert_swmm_agrees(results, folder):
    """No node floods, and each reach settles at our flow and within 2 % of the diameter of our depth."""
    (text,) = results["export"]["archivos"].values()
    assert "KINWAVE" in text
    model = folder / "modelo.inp"
    model.write_text(text, encoding="utf-8")
    solver.swmm_open(str(model), str(folder / "modelo.rpt"), str(folder / "modelo.out"))
    try:
        solver.swmm_start(0)
        while solver.swmm_step():
            pass
        nodes = range(solver.project_get_count(ObjectType.NODE))
        flooded = sum(solver.node_get_stats(index).volFlooded for index in nodes)
        reaches = results["sewer"]["tablas"]["tramos"]
        states = [
            [solver.link_get_result(index, kind) for kind in (LinkResult.FLOW, LinkResult.DEPTH)]
            for index in range(len(reaches))
        ]
        solver.swmm_end()
    finally:
        solver.swmm_close()
    assert flooded == 0
    worst = 0
    for row, (flow, depth) in zip(reaches, states, strict=True):
        assert flow == pytest.approx(row["q_diseno_l_s"], abs=0.01), row["tramo"]
        worst = max(worst, abs(1000 * depth / row["d_interior_mm"] - row["h_d"]))
    assert worst <= 0.02
    return worst


def highest_flows(model):
    """Each link's highest flow in the run, by name."""
    solver.swmm_open(str(model), str(model.with_suffix(".rpt")), str(model.with_suffix(".out")))
    try:
        solver.swmm_start(0)
        while solver.swmm_step():
            pass
        found = {
            solver.project_get_id(ObjectType.LINK, index): solver.link_get_stats(index).maxFlow
            for index in range(solver.project_get_count(ObjectType.LINK))
        }
        solver.swmm_end()
    finally:
        solver.swmm_close()
    return found
