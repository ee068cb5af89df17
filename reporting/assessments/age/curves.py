"""Fitting the stock-recruit curves, and settling on the one that advice uses."""

from dataclasses import asdict, dataclass
from itertools import product
from pathlib import Path
from typing import get_args

import numpy as np
import pandas as pd

from reporting.advice.recruitment import Recruitment
from reporting.advice.stock_recruit import MIN_PAIRS, StockRecruitFit, fit_stock_recruit
from reporting.assessments.records import Z
from reporting.errors import FitError, InputError
from reporting.inputs.settings.age_structured import Autocorrelation, Curve, Loss, StockRecruit
from reporting.inputs.settings.fields import Years
from reporting.inputs.stock_file import place_of
from reporting.inputs.units import FACTORS
from reporting.results.findings import Findings
from reporting.results.query import Results
from reporting.results.schema import BASE


@dataclass(frozen=True)
class Pairs:
    """Wild recruits and the SSB of their parents, by year of recruitment."""

    settings: StockRecruit
    table: pd.DataFrame

    @classmethod
    def of(cls, settings: StockRecruit, results: Results) -> "Pairs":
        facts = results.facts
        lag = facts["ages"][0]
        # Recruitment that was assumed says nothing about the curve.
        years = settings.years or Years(facts["first_year"] + lag, facts["last_estimated_recruits"])
        parents = results.series("ssb").rename(lambda year: year + lag)
        table = pd.DataFrame({"ssb": parents, "recruits": results.series("wild_recruits")})
        return cls(settings, table.loc[years.first : years.last])

    def of_regime(self, regime: str | None) -> pd.DataFrame:
        if regime is None:
            return self.table
        years = [year for run in self.settings.regimes[regime] for year in run]
        return self.table[self.table.index.isin(years)]

    def fit(
        self, regime: str | None = None, kind: tuple[Curve, Loss, Autocorrelation] | None = None
    ) -> StockRecruitFit:
        table, settings = self.of_regime(regime), self.settings
        if len(table) < MIN_PAIRS:
            which = f"The regime '{regime}'" if regime else "A stock-recruit curve"
            raise FitError(f"{which} needs {MIN_PAIRS} years of estimated recruitment.")
        kind = kind or (settings.curve, settings.loss, settings.autocorrelation)
        return fit_stock_recruit(table["ssb"].to_numpy(), table["recruits"].to_numpy(), *kind)

    def for_future(
        self, curve: Recruitment, regime: str | None, resample: Years | None = None
    ) -> Recruitment:
        """The curve with deviations: lognormal, or resampled from its own or the given years."""
        if resample is None and self.settings.deviations == "lognormal":
            return curve
        residuals = np.log(self.table["recruits"] / curve.expected(self.table["ssb"].to_numpy()))
        fitted = residuals[self.of_regime(regime).index]
        drawn = residuals.loc[resample.first : resample.last] if resample else fitted
        if drawn.empty:
            raise FitError(f"No recruitment in {resample} was estimated, so none can be resampled.")
        return curve.resampling(drawn.to_numpy(), fitted.to_numpy())


def adopted_recruitment(settings: StockRecruit) -> Recruitment | None:
    if (adopted := settings.adopted) is None:
        return None
    units = FACTORS[adopted.recruits_unit], FACTORS[adopted.ssb_unit]
    return Recruitment.in_units(
        settings.curve, adopted.a, adopted.b, adopted.sd, adopted.rho, *units
    )


def record_curves(
    findings: Findings, folder: Path, pairs: Pairs, highest_ssb: float
) -> dict[str, Recruitment]:
    """The curves to simulate MSY under: that of the advice, and this year's refit if it differs."""
    settings = pairs.settings
    chosen = (settings.curve, settings.loss, settings.autocorrelation)
    for kind in product(get_args(Curve), get_args(Loss), get_args(Autocorrelation)):
        fit = pairs.fit(kind=kind)
        parameters = {
            name: value for name, value in asdict(fit.recruitment).items() if name != "pool"
        }
        findings.add(
            "stock_recruit",
            **parameters,
            loss=kind[1],
            autocorrelation=kind[2],
            loglik=fit.log_likelihood,
            k=fit.parameters,
            aicc=fit.aicc,
            on_bound=fit.on_bound,
            chosen=kind == chosen,
        )
    for regime in settings.regimes:
        _record_curve(findings, f"regime_{regime}", pairs.fit(regime).recruitment, highest_ssb)
    refit = pairs.fit(settings.regime)
    if refit.on_bound:
        findings.warn("curve_on_bound", curve=settings.curve, adopted=bool(settings.adopted))
    findings.facts["stock_recruit_years"] = [int(pairs.table.index[0]), int(pairs.table.index[-1])]

    curves = {"simulated": refit.recruitment}
    if adopted := adopted_recruitment(settings):
        ratio = float(
            np.median(adopted.expected(pairs.table["ssb"].to_numpy()) / pairs.table["recruits"])
        )
        if not 1 / 4 < ratio < 4:
            raise InputError(
                f"{place_of(folder, 'stock_recruit.adopted')}: the curve gives {ratio:.2g} "
                "times the estimated recruitment. Check a, b, recruits_unit and ssb_unit."
            )
        curves = {"simulated": adopted, "refitted": refit.recruitment}
        _record_curve(findings, "refitted", refit.recruitment, highest_ssb)
    _record_curve(findings, BASE, curves["simulated"], highest_ssb)
    return {case: pairs.for_future(curve, settings.regime) for case, curve in curves.items()}


def stored_curve(results: Results, curve: Curve, regime: str | None) -> Recruitment:
    case = f"regime_{regime}" if regime else BASE
    values = results.table("parameters", case=case).set_index("quantity")["estimate"]
    return Recruitment(curve, values["sr_a"], values["sr_b"], values["sr_sd"], values["sr_rho"])


def _record_curve(findings: Findings, case: str, curve: Recruitment, highest_ssb: float) -> None:
    findings.add_values(
        "parameters", case, sr_a=curve.a, sr_b=curve.b, sr_sd=curve.sd, sr_rho=curve.rho
    )
    ssb = np.linspace(0, 1.3 * highest_ssb, 131)
    if curve.curve == "hockey_stick" and curve.b < ssb[-1]:
        ssb = np.union1d(ssb, [curve.b])
    spread = np.exp(Z * curve.marginal_sd)
    expected = curve.expected(ssb)
    findings.add_curve(
        f"stock_recruit_{case}",
        ssb,
        recruits=expected,
        lower=expected / spread,
        upper=expected * spread,
    )
