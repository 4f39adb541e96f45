"""A building's sewer, to the public one."""

from sanidoc.inputs.models.building_sewer import BuildingSewer
from sanidoc.kinds import Kind
from sanidoc.kinds._alternatives import with_alternatives
from sanidoc.kinds._sanitation import design

KIND = Kind(BuildingSewer, with_alternatives(design))
