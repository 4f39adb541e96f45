"""What the pressure pipes and the drains of a building have in common as inputs."""

from sanidoc.reading.model import Model


class Ends(Model):
    desde: str
    """Nudo de aguas arriba."""
    hasta: str
    """Nudo de aguas abajo."""

    @property
    def name(self) -> str:
        """Within a module, its name is not repeated: `P3/Baño/1-2`."""
        module, mark, _ = self.desde.rpartition("/")
        return f"{self.desde}-{self.hasta.removeprefix(module + mark)}"
