# One entry for each code that a step can raise. Markdown.
warning:
  catch_discrepancy: >-
    Catch at age times body weight differs from the total catch by more than {{ threshold | exact }}% in
    {{ years | years }}, and by {{ percent | number }}% at most.
  zero_catch: >-
    The catch at age is zero in {% if count == 1 %}one cell{% else %}{{ count }} cells{% endif %}
    ({{ years | years }}). The calculation needs a positive catch, so it used
    {{ fish | exact }} fish.
    {% if last %}A zero in the last year makes that cohort look all but absent.{% endif %}
  survival_above_one: >-
    More hatchery fish recruited in {{ years | years }} than had been released, which is impossible. The
    number released, the contribution rate or the estimate of recruitment is wrong.
  case_failed: The comparison “{{ case | case }}” could not be fitted, and is not shown.
  peel_failed: >-
    The retrospective analysis {{ t("format.of_case", case=case) }} found no fit with data ending in {{ years | years }}. Mohn’s ρ leaves
    {% if years | length == 1 %}that run{% else %}those runs{% endif %} out.
  retrospective_bias: >-
    Mohn’s ρ for {{ t("term." ~ quantity) }} {{ t("format.of_case", case=case) }} is {{ rho | number(2) }}: the latest estimate has tended to be
    revised {% if rho > 0 %}downward{% else %}upward{% endif %} as data were added.
  curve_on_bound: >-
    {% if adopted %}In this year’s refit of the {{ t("curve." ~ curve) }} curve{% else %}In the
    {{ t("curve." ~ curve) }} curve{% endif %}, a parameter lies on the bound of its range, so these data do
    not determine the shape of the curve.
    {% if adopted %}The advice uses the adopted curve.{% else %}The reference points depend on that bound.{% endif %}
  refitted_msy_failed: >-
    This year’s refit of the stock-recruit curve gives no MSY levels to compare with the adopted ones.
  level_drift: >-
    {{ t("symbol." ~ quantity) }} is re-estimated at {{ now | amount(quantity) }}, far from the adopted
    {{ adopted | amount(quantity) }}.
  per_recruit_undefined: >-
    No finite F gives
    {% for point in points %}{% if not loop.first %} or {% endif %}{{ t("label.f_point", point=point) }}{% endfor %}
    with the current selectivity.
  f_ratio_undefined: >-
    F/Fmsy is not given for {{ years | years }}, where no multiple of F leaves the %SPR of Fmsy.
  one_start: >-
    Only one of {{ starts }} starting points led to the best fit of {{ case | case }}, so a better one may have
    been missed. Priors on *n* and *r* make the search surer.
  residual_test: >-
    The residuals of the {{ t.series(series) }}{% if facts.base_cases | length > 1 %} in {{ case | case }}{% endif %}
    {{ {"bias": "are biased", "normality": "are not normal", "autocorrelation": "are autocorrelated"}[test] }}
    (*p* {% if p < 0.001 %}< 0.001{% else %}= {{ p | number(3) }}{% endif %}).
  too_few_residuals: >-
    The {{ t.series(series) }} has too few residuals to test{% if facts.base_cases | length > 1 %} in {{ case | case }}{% endif %}.
  refits_failed: >-
    In the projections, {{ (100 * failed_refits / refits) | number(1) }}% of the yearly fits did not converge, and
    the previous ABC was used again.
  criteria_not_met: >-
    {% if auto %}No value of β that was tried meets the risk criteria. The report illustrates the lowest,
    {{ rule | rule }}.{% else %}The rule with {{ rule | rule }} does not meet the risk criteria.{% endif %}
  limit_above_target: The limit reference point lies above the target.
  ridge_on_bound: >-
    The chosen {% if parameter == "lambda" %}λ{% else %}η{% endif %} lies at the end of its range.
    {% if parameter == "lambda" and facts.ridge.weight == 0 %}No penalty improved the retrospective pattern.
    {% elif parameter == "lambda" %}A larger α would let the search reach stronger penalties.
    {% else %}Some ages are therefore not penalised at all.{% endif %}
  case_levels_failed: The sensitivity case “{{ case | case }}” has no MSY reference points.
  bootstrap_failures: >-
    {{ failed | number }} of the {{ runs | number }} bootstrap fits failed, so the intervals from the rest are too narrow.
  survey_extrapolated: >-
    The survey value of a recent year class lies outside the range to which the regression was fitted.
  target_beyond_data: >-
    SBmsy is {{ times | number(1) }} times the highest SB that has been estimated, so it rests on extrapolation.
  catch_not_supplied: >-
    In the projection behind the advice, the stock cannot supply the intended catch in up to
    {{ (100 * probability) | number(figures=2) }}% of runs in a year.
  runaway_is_lower: >-
    The fit is the best minimum at a plausible F. The objective falls further still as F runs off towards zero or
    infinity, so the indices hold the size of the stock only loosely.
