from sanidoc.systems.buildings.storeys import storeys_of


def test_taps_at_many_heights_do_not_add_storeys_to_a_tower():
    over_the_floor = (0.2, 0.4, 0.6, 0.8, 1.0, 1.2, 1.4, 1.6, 1.8, 2.0, 2.2)
    kinds = [[2.5 * storey + height for storey in range(17)] for height in over_the_floor]
    assert storeys_of(*kinds) == 17
