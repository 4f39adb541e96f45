import pytest

import published
from published import tarija

SOURCES = [
    pytest.param(
        source, id=source.__name__, marks=[pytest.mark.slow] * ("maitencillo_tanks" in source.__name__)
    )
    for source in published.sources()
]


@pytest.mark.parametrize("source", SOURCES)
def test_published_results_are_reproduced(source):
    cases = source.cases()
    assert cases
    assert [case for case in cases if not abs(case.ours - case.published) <= case.tolerance + 1e-9] == []


def test_a_table_counts_by_its_worst_cell():
    cells = [published.Case("a", 10, 10.4, 0.5), published.Case("b", 1, 1.2, 0.1)]
    assert published.worst("Table", cells) == published.Case("Table, worst of 2 cells: b", 1, 1.2, 0.1)


def test_tarijas_delivery_loss_is_its_suctions_in_proportion():
    loss = next(case for case in tarija.cases() if case.name.startswith("Delivery loss"))
    assert loss.ours == pytest.approx(3.315 * 29.392 / 12.25, abs=0.005)
