"""A whole town's water network, solved once for the subprojects that build its parts."""

from sanidoc.inputs.models.town_water import TownModel
from sanidoc.kinds import Kind
from sanidoc.kinds.red_agua_potable import design

KIND = Kind(TownModel, design, priced=False, documents=("memoria", "anexos", "plano"))
