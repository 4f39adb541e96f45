"""EPANET and SWMM files as people save and type them."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sanidoc import api
from sanidoc.reading import limits
from sanidoc.reading.importers import convert
from sanidoc.reading.inp import read_sections

import forms
from oddities import SMALL

pytestmark = pytest.mark.slow

MODELS = {name: (SMALL / f"{name}.inp").read_text("utf-8") for name in ("epanet", "swmm")}
KEYWORDS = r"\[\w+\]|\b(LPS|H-W|CV|HEAD|PRV|LINK|OPEN|NODE|BELOW|Units|FLOW\w*|CIRCULAR|DAILY|Closed)\b"
TYPED = {
    "lower case": lambda text: re.sub(KEYWORDS, lambda word: word[0].lower(), text),
    "tabs": lambda text: text.replace(" ", "\t"),
    "stray spaces": lambda text: text.replace(" ", "   ").replace("\n", "\n \t").replace("[", "[ "),
    "no-break spaces": lambda text: text.replace(" ", "\u00a0"),
    "no-break spaces beside blanks": lambda text: text.replace(" ", "\u00a0 \u00a0 "),
    "comments": lambda text: text.replace("\n", " ; nota [x]\n"),
    "sections in another order": lambda text: "\n\n".join(text.replace("[END]", "").split("\n\n")[::-1]),
}


def imported(data):
    return convert(read_sections(data, "m.inp"), "m.inp")


def refusal(text):
    with pytest.raises(api.InputError) as refused:
        imported(text.encode())
    return str(refused.value)


@pytest.mark.parametrize("name", MODELS)
def test_each_form_reads_as_the_clean_one(name):
    text = MODELS[name]
    clean = imported(text.encode())
    assert {"01", "1.10", "Ñandú"} <= {row["desde"] for row in clean.tables["tramos.csv"]} | {
        row["hasta"] for row in clean.tables["tramos.csv"]
    }
    for form, saved in forms.SAVED.items():
        assert imported(saved(text)) == clean, form
    for form, typed in TYPED.items():
        assert imported(typed(text).encode()) == clean, form


@pytest.mark.parametrize("name", MODELS)
def test_a_decimal_comma_in_any_figure_is_named(name):
    text = MODELS[name]
    figures = [figure for figure in re.finditer(r"\d+\.\d+", text) if figure[0] != "1.10"]  # that is a node
    assert len(figures) > 15
    for figure in figures:
        message = refusal(text[: figure.start()] + figure[0].replace(".", ",") + text[figure.end() :])
        assert message.startswith(f"m.inp, línea {text.count(chr(10), 0, figure.start()) + 1}, columna")
        assert "punto decimal" in message


@pytest.mark.parametrize(
    ("name", "line", "again"),
    [
        ("epanet", "NA 2 0.5", "NA 3 0.5"),
        ("epanet", "Pozo 10", "01 10"),
        ("epanet", "B1 Pozo 01 HEAD Curva", "T1 Pozo 01 HEAD Curva"),
        ("epanet", "NA 0.05", "NA 0.06"),
        ("epanet", "Units LPS", "UNITS GPM"),
        ("epanet", "TK 0 0", "TK 5 5"),
        ("swmm", "NA 8.5 FREE NO", "na 8 FREE NO"),
        ("swmm", "FLOW_UNITS LPS", "FLOW_UNITS CMS"),
        ("swmm", "T3 Ñandú NA 80.125 0.013 0 0 0 0", "T3 01 NA 80 0.013 0 0 0 0"),
        ("swmm", "T1 CIRCULAR 0.2 0 0 0 1", "T1 CIRCULAR 0.3 0 0 0 1"),
        ("swmm", "1.10 FLOW 1.25", "1.10 FLOW 2"),
        ("swmm", "NA 160.625 0", "NA 0 5"),
    ],
)
def test_a_repeated_key_is_refused(name, line, again):
    message = refusal(MODELS[name].replace(f"\n{line}\n", f"\n{line}\n{again}\n"))
    assert "está repetido" in message
    assert f"línea {MODELS[name].splitlines().index(line) + 2}" in message


def test_an_inflow_that_is_listed_twice_counts_once_as_in_swmm():
    twice = MODELS["swmm"].replace("1.10 FLOW 1.25\n", "1.10 FLOW 1.25\n" * 2)
    assert imported(twice.encode()) == imported(MODELS["swmm"].encode())


@pytest.mark.parametrize(
    ("unit", "times", "cause"),
    [("\n", limits.INP_LINES, "líneas"), ("a ", limits.LINE_CHARACTERS, "caracteres")],
)
def test_a_model_past_a_limit_is_refused(unit, times, cause):
    assert cause in refusal("[PIPES]\n" + unit * times)


@settings(max_examples=50)
@given(st.sampled_from(list(MODELS)), forms.damage)
def test_random_damage_gives_a_result_or_a_refusal(tmp_path_factory, name, cuts):
    folder = tmp_path_factory.mktemp("damaged")
    (folder / "m.inp").write_bytes(forms.damaged(MODELS[name].encode(), cuts))
    try:
        api.import_model(folder / "m.inp", folder)
        assert api.check(folder).results
    except api.InputError as error:
        assert all(problem.message for problem in error.problems)
