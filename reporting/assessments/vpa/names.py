"""The value names of a cohort analysis."""

from reporting.assessments.age.names import age_names
from reporting.inputs.age_data import CatchAtAge
from reporting.inputs.settings.vpa import VpaStock
from reporting.results.names import ValueNames, each


def value_names(settings: VpaStock, data: CatchAtAge) -> ValueNames:
    def by_index(*patterns: str) -> list[str]:
        return [name for one in patterns for name in each(one, lambda: settings.assessment.tuning)]

    return age_names(
        settings,
        data,
        series=["unreplaced_recruits"],
        single=[
            *("objective", "survey_intercept", "survey_slope"),
            *by_index("q_*", "exponent_*", "sigma_*"),
        ],
        cases=[
            *("untuned", "m_low", "m_high", "lambda_zero", "lambda_high", "bootstrap"),
            *by_index("without_*"),
        ],
    )
