"""The sheets of a building's sewer and of its treatment."""

from sanidoc.systems.buildings.drawings import sheets

SHEETS = {"alcantarillado_domiciliario": sheets, "alcantarillado_particular": sheets}
