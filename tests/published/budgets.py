"""Budgets: cases from Chilean environmental filings and a Bolivian formulario B-2."""

from decimal import Decimal

from sanidoc.catalogue.analysis import LINE_DECIMALS, Cost, analyse, charge, line_total, total_of
from sanidoc.core.spanish import rounded

from published import Case


def analysis(form, currency, rates, *resources):
    decimals, lines = LINE_DECIMALS[currency], []
    for kind, *figures in resources:
        quantity, waste, price = map(Decimal, figures)
        lines.append(
            Cost("", "", "", kind, quantity, waste, price, "", line_total(quantity, waste, price, decimals))
        )
    return analyse(form, lines, rates.get, decimals)


def cases():
    rates = {"cargas_sociales_pct": 55, "iva_mano_obra_pct": 14.94, "herramientas_pct": 5}
    rates |= {"gastos_generales_pct": 8, "utilidades_pct": 10, "it_pct": 3.09}
    bolivian = analysis(
        "b2", "Bs", rates, ("material", "1", "0", "727.20"), ("mano_obra", "1", "0", "66.125")
    )
    printed = dict(zip(rates, (36.37, 15.31, 5.89, 68.07, 91.90, 31.24), strict=True))
    chilean = analysis(
        "chile", "CLP", {"leyes_sociales_pct": 39},
        ("material", "0.41", "10", "15940"), ("material", "0.15", "2", "930"),
        ("mano_obra", "0.05", "0", "21818"), ("mano_obra", "0.1", "0", "9545"),
    )  # fmt: skip
    tax = charge("IVA", 19, Decimal(34_070_369), 0)
    return [
        *(
            Case(f"B-2, {line.descripcion} (Bs)", printed[line.tipo], float(line.total), 0.005)
            for line in bolivian[2:]
        ),
        Case("B-2, unit price (Bs)", 1042.10, float(rounded(total_of(bolivian), 2)), 0),
        Case("Chilean unit price (CLP)", 10174, float(rounded(total_of(chilean), 0)), 0),
        Case("IVA on 34,070,369 (CLP)", 6_473_370, float(tax.total), 0),
        Case("Total with IVA (CLP)", 40_543_739, float(tax.base + tax.total), 0),
    ]
