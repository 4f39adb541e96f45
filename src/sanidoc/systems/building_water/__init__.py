"""The water supply of a building or a site."""

from sanidoc.core.system import System

SYSTEM = System(
    kinds=("agua_domiciliaria",),
    figures={
        "building": "figures",
        "building_sketches": "sketches",
        "building_well": "well_section",
        "building_bands": "band_figure",
        "building_pump_set": "pump_set_figure",
        "building_dry_riser": "dry_riser_figure",
    },
)
