"""The two catch equations, on CasADi symbols. Arguments are vectors over ages."""

from typing import NamedTuple

import casadi as ca

# Newton steps from Pope's answer, which is within a few percent of Baranov's.
_STEPS = 5


class Cells(NamedTuple):
    catch: ca.SX
    m: ca.SX
    half: ca.SX  # exp(m/2)

    def at(self, ages: int | slice) -> "Cells":
        return Cells(self.catch[ages], self.m[ages], self.half[ages])


class Pope:
    """The whole catch is taken in the middle of the year."""

    def numbers(self, cells: Cells, f: ca.SX) -> ca.SX:
        return cells.catch * cells.half / -ca.expm1(-f)

    def f(self, cells: Cells, numbers: ca.SX) -> ca.SX:
        return -ca.log1p(-cells.catch * cells.half / numbers)

    def back(self, cells: Cells, survivors: ca.SX) -> tuple[ca.SX, ca.SX]:
        """Numbers and F from each age's survivors or, given one total, at one F for all."""
        lost = cells.catch / cells.half
        if survivors.numel() == lost.numel():
            return (survivors * cells.half + cells.catch) * cells.half, ca.log1p(lost / survivors)
        odds = survivors / ca.sum1(lost)
        return cells.catch * cells.half * (1 + odds), ca.repmat(ca.log1p(1 / odds), lost.numel())


class Baranov:
    """Fishing and natural mortality act together all year."""

    def numbers(self, cells: Cells, f: ca.SX) -> ca.SX:
        return cells.catch * (f + cells.m) / (f * -ca.expm1(-f - cells.m))

    def f(self, cells: Cells, numbers: ca.SX) -> ca.SX:
        f = -ca.log1p(-ca.fmin(cells.catch * cells.half / numbers, 0.9))
        for _ in range(3 * _STEPS):
            z = f + cells.m
            f *= ca.exp(
                ca.fmin(ca.log(self.numbers(cells, f) / numbers) / (1 - f / z + f / ca.expm1(z)), 1)
            )
        return f

    def back(self, cells: Cells, survivors: ca.SX) -> tuple[ca.SX, ca.SX]:
        total = (lambda x: x) if survivors.numel() == cells.catch.numel() else ca.sum1
        f = Pope().back(cells, survivors)[1]
        for _ in range(_STEPS):
            z = f + cells.m
            left = cells.catch * z / (f * ca.expm1(z))
            elasticity = total(left * (1 - f / z - f / ca.expm1(-z))) / total(left)
            f *= ca.exp(ca.log(total(left) / survivors) / elasticity)
        return self.numbers(cells, f), f


EQUATIONS: dict[str, Pope | Baranov] = {"pope": Pope(), "baranov": Baranov()}
