"""Keys of town water and third parties whose change moves no result."""

INHERITED = "the walk removes a ground that the part did not type, but took from its model"
EXCEPTIONS = {
    "ThirdParty.organismo": "it chooses the memoria's text and the rules that it cites",
    "town_water: NetworkPart.terreno": INHERITED,
    "town_water: Ground.elementos": INHERITED,
}
