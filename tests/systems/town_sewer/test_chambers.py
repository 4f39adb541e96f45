import pytest

from sewage_support import calculated, network, reach


def test_a_type_of_chamber_gives_the_range_of_its_heights(tmp_path):
    reaches = [
        reach("A", "B", viviendas=9, radier_inicial_m=10, radier_final_m=9),
        reach("B", "C", radier_inicial_m=9, radier_final_m=8),
    ]
    town = network({"A": 12, "B": 11.4, "C": 10.2}, reaches)
    (row,) = calculated(tmp_path, town)["AS"]["sewer"]["tablas"]["tipos_camara"]
    assert (row["altura_min_m"], row["altura_max_m"]) == pytest.approx((2, 2.4))
