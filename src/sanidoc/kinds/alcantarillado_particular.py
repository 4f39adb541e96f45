"""A building's sewer, with its own treatment and disposal."""

from sanidoc.inputs.models.building_sewer import PrivateSewer
from sanidoc.kinds import Kind
from sanidoc.kinds._alternatives import with_alternatives
from sanidoc.kinds._sanitation import design

KIND = Kind(PrivateSewer, with_alternatives(design))
