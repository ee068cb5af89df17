"""The value names of any model that estimates numbers at age."""

from collections.abc import Iterable

from reporting.assessments.names import LEVELS, projected_names, shared_cases, years_of
from reporting.errors import attempt
from reporting.inputs.age_data import CatchAtAge
from reporting.inputs.settings.age_structured import AgeStock
from reporting.results.names import ValueNames, each

_SERIES = (
    *("biomass", "ssb", "numbers", "recruits", "f", "b_bmsy", "f_fmsy", "spr_pct", "rps"),
    *("catch_numbers", "exploitation_pct", "ssb_share_pct", "wild_recruits"),
    *("hatchery_recruits", "contribution_pct", "release_survival"),
)
_SINGLE = (
    *(*LEVELS, "f_current", "f_msy_to_current", "generation_time", "exploitation_pct_msy"),
    *("spr_pct_current", "spr_pct_msy", "sr_a", "sr_b", "sr_sd", "sr_rho"),
    *("catch_discrepancy_pct", "widrig_m", "widrig_error", "widrig_slope"),
)
_ONLY_IN_CASES = (
    *("biomass_msy", "msy_error", "b_target_error", "last_b_bmsy", "last_f_fmsy"),
    *("f_01", "f_max", "z", "effort"),
)
_PROJECTED = ("ssb", "biomass", "catch", "recruits", "f", "exploitation_pct", "f_fmsy")


def age_names(
    settings: AgeStock,
    data: CatchAtAge,
    *,
    series: Iterable[str],
    single: Iterable[str],
    cases: Iterable[str],
) -> ValueNames:
    """With the model's own `series`, `single` numbers and `cases`."""
    span = attempt(lambda: data.span)
    return ValueNames(
        series={
            **dict.fromkeys([*_SERIES, *series], span),
            "catch": attempt(lambda: years_of(data.total_catch)),
            "released": attempt(lambda: span if data.releases is None else years_of(data.releases)),
        },
        single=[*_SINGLE, *single],
        cases=[
            *shared_cases(settings),
            *("simulated", "refitted", "multiple_of_current_f", "widrig"),
            *each("regime_*", lambda: settings.stock_recruit.regimes),
            *each("*", lambda: settings.sensitivity),
            *cases,
        ],
        only_in_cases=[
            *_ONLY_IN_CASES,
            *each("f_spr*", lambda: settings.reference_points.spr_percent),
        ],
        projected=[*projected_names(_PROJECTED), "p_short"],
        scenarios=each("*", lambda: settings.projection.scenario_names()),
    )
