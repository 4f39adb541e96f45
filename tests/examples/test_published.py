import pytest

import published


@pytest.mark.parametrize("source", published.sources(), ids=lambda module: module.__name__)
def test_published_results_are_reproduced(source):
    cases = source.cases()
    assert cases
    assert [case for case in cases if not abs(case.ours - case.published) <= case.tolerance + 1e-9] == []
