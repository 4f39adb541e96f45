OF_THE_WATER = "the water supply is here only for its tank, and is walked in its own projects"
EXCEPTIONS = {
    "Price.descripcion": "it only informs whoever edits the list",
    "Maximum.ano": "it tells the records apart, and the annex prints it",
    "Alternative.terreno": "the walk types an empty one, which equals the base's",
    "pit_and_plant: SewerAlternative.pozo": "the walk types an empty one, which equals the base's",
    "pit_and_plant: SepticTank.metodo": "the walk types the method that `lodos_l_hab` already implies",
    "private_sewer: SewerReach.principal": "the only collector is the last one, which is always principal",
    **{
        f"{project}: PrivateSewer.calidad_{water}": "the walk types an empty one, which is domestic sewage's"
        for project in ("holding_tank", "pit_and_plant", "private_sewer")
        for water in ("afluente", "efluente")
    },
    **{f"Pas138.{key}": "the annex prints it" for key in ("fase", "contingencias", "emergencias")},
    "Drain.radier_m": "a ceiling on the invert, which binds only below the designed one",
    **{
        f"storm_bolivia: {model}.*": OF_THE_WATER
        for model in (
            "BuildingDemand",
            "SupplySource",
            "SupplyNetwork",
            "SupplyReach",
            "Tank",
            "Ground",
            "BuildingWater",
        )
    },
}
