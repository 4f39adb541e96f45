"""Keys of a building's water supply that move no result."""

EXCEPTIONS = {
    "water_from_a_well: Ground.napa_m": "nothing is dug here, and the memoria prints it",
    "water_from_the_main: WaterAlternative.terreno": "the walk tries only a blank ground, which is the base's",
}
