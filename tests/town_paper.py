"""The hydraulics that a checking engineer does on paper, and ways to read a result. Flows in L/s, bores in mm."""

import math

from fluids.open_flow import V_Manning

G = 9.81


def root(function, low, high):
    """By bisection, between two values at which its signs differ."""
    rising = function(high) > 0
    assert (function(low) > 0) != rising
    for _ in range(48):
        middle = (low + high) / 2
        low, high = (low, middle) if (function(middle) > 0) == rising else (middle, high)
    return middle


def segment(h_d, bore):
    """The wetted area and the hydraulic radius: a sector, less the triangle over the water."""
    radius = bore / 2000
    over = radius * (1 - 2 * h_d)
    half_angle = math.acos(over / radius)
    area = radius**2 * half_angle - over * math.sqrt(radius**2 - over**2)
    return area, area / (2 * radius * half_angle)


def manning(h_d, bore, slope, n=0.011):
    area, radius = segment(h_d, bore)
    return 1000 * area * V_Manning(radius, slope, n)


def depth(flow, bore, slope, n=0.011):
    return root(lambda h_d: manning(h_d, bore, slope, n) - flow, 0.001, 0.93)


def slope_for(flow, bore, h_d, n=0.011):
    return (flow / manning(h_d, bore, 1, n)) ** 2


def section(bore):
    return math.pi * (bore / 2000) ** 2


def speed(flow, bore):
    return flow / 1000 / section(bore)


def friction(flow, bore, length, c):
    return 10.67 * length * (flow / 1000 / c) ** 1.852 / (bore / 1000) ** 4.87


def column(rows, key):
    return [row[key] for row in rows]


def cells(row, keys):
    """`keys` are separated by spaces."""
    return [row[key] for key in keys.split()]


def checked(result, rule, element=None):
    """The value and the limit of one check."""
    (found,) = (
        c for c in result["verificaciones"] if c["regla"] == rule and element in (None, c["elemento"])
    )
    return [found["valor"], found["limite"]]


def bought(result, partida, key="cantidad"):
    """By element."""
    return {work["elemento"]: work[key] for work in result["obras"] if work.get("partida") == partida}


def warnings(found):
    """The text of each warning by its rule, from a result or from a sheet on which a function wrote."""
    if isinstance(found, dict):
        return {warning["regla"]: warning["texto"] for warning in found["avisos"]}
    return {warning.regla: warning.texto for warning in found._warnings}


def recorded(sheet):
    """The value and the limit of each check on a sheet, by its rule; the last, where there are several."""
    return {check.regla: [check.valor, check.limite] for check in sheet._checks}
