"""The value names of the surplus production model."""

from reporting.assessments.names import LEVELS, projected_names, shared_cases
from reporting.errors import attempt
from reporting.inputs.production_data import CatchAndIndices
from reporting.inputs.settings.spict import (
    DERIVED_PARAMETERS,
    SEASONS,
    SHARED_PARAMETERS,
    SpictStock,
)
from reporting.results.names import ValueNames, each

_SERIES = ("biomass", "f", "b_bmsy", "f_fmsy", "surplus_production", "catch")


def value_names(settings: SpictStock, data: CatchAndIndices) -> ValueNames:
    span = attempt(lambda: data.span)
    return ValueNames(
        series=dict.fromkeys(_SERIES, span),
        single=[*LEVELS, "k", "b_msy_error"],
        cases=[
            *shared_cases(settings),
            *("at_target", "at_limit", "at_ban"),
            *each("*", lambda: settings.assessment.cases),
        ],
        only_in_cases=[
            *(*SHARED_PARAMETERS, *DERIVED_PARAMETERS, *SEASONS, "b_k", "yield", "f_to_current"),
            *(
                f"{name}_{kind}"
                for name in ("msy", "b_msy", "f_msy")
                for kind in ("deterministic", "stochastic")
            ),
            *each("q_*", lambda: settings.assessment.tuning),
            *each("sigma_*", lambda: settings.assessment.tuning),
        ],
        projected=projected_names(("biomass", "catch", "f", "b_bmsy", "f_fmsy")),
        scenarios=each("*", lambda: settings.projection.scenario_names()),
    )
