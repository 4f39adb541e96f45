"""The head that a run of pipe loses, by whichever method the project and the run ask for."""

from typing import NamedTuple

from sanidoc.calculation.sheet import Part, Sheet
from sanidoc.core.errors import DesignError
from sanidoc.core.formula import Formula
from sanidoc.core.spanish import number
from sanidoc.hydraulics import GRAVITY, friction
from sanidoc.norms.buildings import building_norm, supply_hardware
from sanidoc.norms.fittings import coefficient, equivalent_length, parse_fittings
from sanidoc.norms.pipes import PipeSize
from sanidoc.systems.building_water.inputs.pipes import Method, Run
from sanidoc.systems.building_water.results.network import PipeLosses


class _Gradient(NamedTuple):
    """The last four are Darcy's."""

    v_m_s: float
    j_m_m: float
    reynolds: float | None = None
    factor: float | None = None
    roughness_mm: float | None = None
    viscosity_mm2_s: float | None = None


class Losses:
    def __init__(self, sheet: Sheet, method: Method) -> None:
        self.sheet = sheet
        self.method = method
        self.formula = method.friccion or building_norm(sheet.country).friccion
        self._gradients: dict[tuple[str, float, float, bool], _Gradient] = {}

    def of(
        self, run: Run, size: PipeSize, flow_l_min: float, hot: bool = False, share_pct: float | None = None
    ) -> PipeLosses:
        """`share_pct` replaces the network's default for a run that states no local losses."""
        key = (size.familia, size.d_interior_mm, flow_l_min, hot)
        if key not in self._gradients:
            self._gradients[key] = self._gradient(size, flow_l_min, hot)
        unit = self._gradients[key]
        length, k = self._local(run, size, self.method.singulares_pct if share_pct is None else share_pct)
        along = friction.FRICTION_LOSS(J=unit.j_m_m, L=length)
        local = friction.LOCAL_LOSS(K=k, v=unit.v_m_s, g=GRAVITY) if k else 0.0
        return PipeLosses(
            agua="caliente" if hot else "fría",
            material=size.material,
            dn_mm=size.dn_mm,
            espesor_mm=size.espesor_mm,
            d_interior_mm=size.d_interior_mm,
            largo_m=run.largo_m,
            qmp_l_min=flow_l_min,
            q_l_s=flow_l_min / 60,
            v_m_s=unit.v_m_s,
            reynolds=unit.reynolds,
            f=unit.factor,
            rugosidad_mm=unit.roughness_mm,
            viscosidad_mm2_s=unit.viscosity_mm2_s,
            j_m_m=unit.j_m_m,
            largo_equivalente_m=length,
            h_friccion_m=along,
            k=k,
            h_singular_m=local,
            h_tuberia_m=along + local,
        )

    def covers(self, run: Run, size: PipeSize) -> bool:
        """Whether the table of fittings has this size."""
        try:
            self._local(run, size, None)
        except DesignError:
            return False
        return True

    def _gradient(self, size: PipeSize, flow: float, hot: bool) -> _Gradient:
        """Fair-Whipple-Hsiao for smooth pipes, where it is asked for; else Darcy-Weisbach with Colebrook's factor."""
        bore = size.d_interior_mm
        velocity = friction.VELOCITY(Q=flow, D=bore)
        if self.formula == "fair_whipple_hsiao" and size.familia == "acero":
            self.sheet.assume("friccion", "Fricción en acero, que no es tubería lisa", "Darcy-Colebrook")
        elif self.formula == "fair_whipple_hsiao":
            return _Gradient(velocity, _smooth_pipe(hot)(Q=flow, D=bore))
        if not flow:
            return _Gradient(velocity, 0.0)
        degrees = self.sheet.criterion("agua_caliente_temperatura_c" if hot else "agua_fria_temperatura_c")
        walls = supply_hardware(self.sheet.country).rugosidad_mm
        roughness = walls.get(size.familia, walls["general"])
        viscosity = friction.viscosity_mm2_s(degrees)
        reynolds = friction.REYNOLDS(v=velocity, D=bore, nu=viscosity)
        factor = friction.friction_factor(reynolds, roughness, bore)
        gradient = friction.DARCY_GRADIENT(f=factor, v=velocity, g=GRAVITY, D=bore)
        return _Gradient(velocity, gradient, reynolds, factor, roughness, viscosity)

    def _local(self, run: Run, size: PipeSize, default_pct: float | None) -> tuple[float, float]:
        """The length for friction, and the sum of K."""
        share = run.singulares_pct if run.states_local_losses() else default_pct
        length = run.largo_equivalente_m or run.largo_m * (1 + (share or 0) / 100) + (
            run.largo_accesorios_m or 0
        )
        k = run.k or 0.0
        country = self.sheet.country
        by_k = self.method.accesorios_por == "k"
        for count, _, name in parse_fittings(run.accesorios, country, by_k) if run.accesorios else ():
            if by_k:
                k += count * coefficient(country, name)
            elif (metres := equivalent_length(country, name, size.familia, size.d_interior_mm)) is not None:
                length += count * metres
            else:
                raise DesignError(
                    f"La tabla de accesorios no cubre {size.material} DN {number(size.dn_mm)}. Cambie "
                    f"«{run.accesorios}» por su «k» o su «largo_accesorios_m»."
                )
        return length, k


def _smooth_pipe(hot: bool) -> Formula:
    return friction.FAIR_WHIPPLE_HSIAO_HOT if hot else friction.FAIR_WHIPPLE_HSIAO_COLD


def loss_at(row: PipeLosses, flow_l_min: float) -> float:
    """What the pipe of a result of `Losses.of` loses at another flow, by the same method."""
    bore = row.d_interior_mm
    velocity = friction.VELOCITY(Q=flow_l_min, D=bore)
    if not flow_l_min:
        return 0.0
    if row.viscosidad_mm2_s is None or row.rugosidad_mm is None:
        gradient = _smooth_pipe(row.agua == "caliente")(Q=flow_l_min, D=bore)
    else:
        reynolds = friction.REYNOLDS(v=velocity, D=bore, nu=row.viscosidad_mm2_s)
        factor = friction.friction_factor(reynolds, row.rugosidad_mm, bore)
        gradient = friction.DARCY_GRADIENT(f=factor, v=velocity, g=GRAVITY, D=bore)
    along = friction.FRICTION_LOSS(J=gradient, L=row.largo_equivalente_m)
    return along + friction.LOCAL_LOSS(K=row.k, v=velocity, g=GRAVITY)


def trace_losses(writer: Sheet | Part, prefix: str, row: PipeLosses) -> None:
    """The formulas that gave a result of `Losses.of`."""
    flow = row.qmp_l_min
    bore = row.d_interior_mm
    velocity = writer.solve(f"{prefix}v_m_s", friction.VELOCITY, Q=flow, D=bore)
    if row.f is None or row.viscosidad_mm2_s is None or row.rugosidad_mm is None:
        writer.solve(f"{prefix}j_m_m", _smooth_pipe(row.agua == "caliente"), Q=flow, D=bore)
    else:
        reynolds = writer.solve(
            f"{prefix}reynolds", friction.REYNOLDS, v=velocity, D=bore, nu=row.viscosidad_mm2_s
        )
        if reynolds < friction.LAMINAR_REYNOLDS:
            writer.solve(f"{prefix}f", friction.LAMINAR_FACTOR, Re=reynolds)
        else:
            writer.solve(f"{prefix}f", friction.COLEBROOK, k=row.rugosidad_mm, D=bore, Re=reynolds, f_0=row.f)
        writer.solve(f"{prefix}j_m_m", friction.DARCY_GRADIENT, f=row.f, v=velocity, g=GRAVITY, D=bore)
    writer.solve(f"{prefix}h_friccion_m", friction.FRICTION_LOSS, J=row.j_m_m, L=row.largo_equivalente_m)
    writer.solve(f"{prefix}h_singular_m", friction.LOCAL_LOSS, K=row.k, v=velocity, g=GRAVITY)
