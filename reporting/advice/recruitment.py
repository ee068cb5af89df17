"""Stock-recruit curves, and the random recruitment that they imply."""

from dataclasses import dataclass, replace
from itertools import accumulate, islice

import numpy as np

from reporting.inputs.settings.age_structured import Curve
from reporting.numerics.arrays import Floats
from reporting.numerics.spool import Spool


def shape(curve: Curve, b: float, ssb: Floats) -> Floats:
    """Recruits when a = 1."""
    if curve == "hockey_stick":
        return np.minimum(ssb, b)
    if curve == "beverton_holt":
        return ssb / (1 + b * ssb)
    return ssb * np.exp(-b * ssb)


@dataclass(frozen=True)
class Recruitment:
    """Individuals from tonnes. `sd` is that of the yearly innovation, and `rho` carries it over.

    With a `pool` of factors on the curve, the future draws from those instead.
    """

    curve: Curve
    a: float
    b: float
    sd: float
    rho: float = 0.0
    pool: tuple[float, ...] = ()

    @classmethod
    def in_units(
        cls, curve: Curve, a: float, b: float, sd: float, rho: float, fish: float, tonnes: float
    ) -> "Recruitment":
        """From parameters for recruits in units of `fish` and SSB in units of `tonnes`."""
        b = b * tonnes if curve == "hockey_stick" else b / tonnes
        return cls(curve, a * fish / tonnes, b, sd, rho)

    @property
    def marginal_sd(self) -> float:
        return self.sd / float(np.sqrt(1 - self.rho**2))

    def expected(self, ssb: Floats) -> Floats:
        return self.a * shape(self.curve, self.b, ssb)

    def resampling(self, drawn_from: Floats, fitted_to: Floats) -> "Recruitment":
        """Both are log residuals. The factors of all the years that were fitted average one, so a
        poor period stays poor when it is resampled alone."""
        return replace(self, pool=tuple(np.exp(drawn_from) / np.exp(fitted_to).mean()))

    def multipliers(
        self, rng: np.random.Generator, years: int, runs: int, last_residual: float
    ) -> Spool:
        """Years by runs of factors on `expected`. Lognormal ones are AR(1) with a mean of one."""
        if self.pool:
            return Spool.of(rng.choice(self.pool, runs) for _ in range(years))
        deviations = accumulate(
            (rng.standard_normal(runs) * self.sd for _ in range(years)),
            lambda last, innovation: innovation + self.rho * last,
            initial=np.full(runs, last_residual),
        )
        bias = self.marginal_sd**2 / 2
        return Spool.of(np.exp(year - bias) for year in islice(deviations, 1, None))
