# Sentences on cohort analysis. Markdown.
vpa:
  indices: >-
    {% if settings.assessment.tuning | length > 2 %}{{ settings.assessment.tuning | length | spelt }} abundance indices
    {% else %}{% for index in settings.assessment.tuning %}{% if not loop.first %} and {% endif %}the {{ t.index(index) }}{% endfor %}
    {% endif %}
  one_line: >-
    cohort analysis of the catch at age since {{ facts.first_year }}
    {%- if settings.assessment.tuning %}, tuned to {{ t("vpa.indices") }}{% endif %}
  overview: >-
    {% set recent = settings.assessment.recent_recruitment %}
    Abundance and fishing mortality at ages {{ facts.ages[0] }} to {{ facts.ages[-1] | age }} in
    {{ facts.first_year }}–{{ facts.last_year }} were estimated by cohort analysis, with
    {% if facts.catch_equation == "pope" %}the approximation of @pope1972 that the whole catch is taken in the middle of the year.
    {% else %}Baranov’s catch equation.{% endif %}
    {% if settings.assessment.tuning %}Fishing mortality in the last year was tuned to {{ t("vpa.indices") }}
    {% if settings.assessment.ridge %}, with a ridge penalty to keep it stable{% endif %}.
    {% else %}The analysis is not tuned to any index.{% endif %}
    {% if recent %}Recruitment in {{ recent.years | years }} was {{ t("vpa.recruit_source") }}.{% endif %}
    {{ ref.section.flow }} outlines the steps, and {{ ref.section.methods }} gives the equations.
  recruit_source: >-
    {% set recent = settings.assessment.recent_recruitment %}
    {% if recent.mean_of %}set to the mean of {{ recent.mean_of | years }}
    {% elif recent.survey %}taken from the {{ t.index(recent.survey.index) }}
    {% else %}fixed beforehand{% endif %}
  inputs: >-
    The analysis uses the catch in number at ages {{ facts.ages[0] }} to {{ facts.ages[-1] | age }}
    ({{ ref.table.at_age_catch_numbers }}) and the parameters of {{ ref.table.biology }}.
    {% if settings.data.catch %}Catch at age times body weight agrees with the total catch to within
    {{ ((value.catch_discrepancy_pct * 10) | round(0, "ceil") / 10) | number(1) }}% in every year.
    {% else %}The total catch is the catch at age times body weight.{% endif %}
  cohorts: >-
    Let $N_{a,y}$, $C_{a,y}$ and $F_{a,y}$ be the abundance, the catch in number and the fishing mortality
    at age $a$ in year $y$, and $M_a$ the natural mortality. Ages run from recruitment at
    $r = {{ facts.ages[0] }}$ to the plus group $A = {{ facts.ages[-1] }}$. Each cohort is followed backward in time.
  plus_group: >-
    {% set last = settings.assessment.terminal_f.selectivity %}
    The two oldest ages are taken to share one F{% if last and last[-1] != last[-2] %} before the last year{% endif %}, and their survivors form the next year’s plus group.
    {% if settings.data.plus_group %}The plus group was
    {% for age, years in settings.data.plus_group.items() %}{% if not loop.first %} and {% endif %}{{ age }}+ in {{ years | years }}{% endfor %}.
    In the last year before it moves to an older age, it is followed like any other age and has its own F.{% endif %}
  from_f: "For those two ages, and for every age in the last year, abundance follows from F."
  terminal:
    estimate: >-
      F in {{ facts.last_year }} is estimated separately at each age from {{ facts.estimated_ages[0] }} to
      {{ facts.estimated_ages[-1] }}, and the plus group shares that of the age below it.
    fixed_selectivity: >-
      F in {{ facts.last_year }} has a fixed selectivity, from the youngest age to the oldest:
      {{ settings.assessment.terminal_f.selectivity | map("exact") | join(", ") }}.
    selectivity_update: >-
      F in {{ facts.last_year }} has the mean selectivity of {{ settings.assessment.terminal_f.years | years }},
      where each year’s selectivity is its F relative to the oldest age. Those years depend on the last in
      turn, so the calculation is repeated until it no longer changes.
    recent_mean: >-
      F in {{ facts.last_year }} is the mean of {{ settings.assessment.terminal_f.years | years }} at each age.
      Those years depend on the last in turn, so the calculation is repeated until it no longer changes.
  tuning: >-
    {% set shared = settings.assessment.tuning.values() | selectattr("sigma") | list %}
    {% if settings.assessment.terminal_f.rule == "estimate" %}These values minimise{% else %}Its level minimises{% endif %}
    {% if settings.assessment.likelihood == "least_squares" %}the sum of squares SS{% else %}the negative log-likelihood{% endif %}
    {% if settings.assessment.ridge %}, together with the penalty of the next section{% endif %}. Here $u_{k,y}$ is index $k$,
    $X_{k,y}$ is the quantity that it follows, and $w_k$ is its weight ({{ ref.table.index_fit }}). The catchability $q_k$
    {% if settings.assessment.tuning.values() | selectattr("b", "eq", "estimate") | list %}, and the exponent $b_k$ where it
    is not fixed, come{% else %} comes{% endif %} from a regression on logarithms.
    {% if shared %}Indices with the same σ in the table share it.{% endif %}
    {% if settings.assessment.indices_ahead %}Index values for {{ facts.last_year + 1 }}, which has no catch yet, are
    compared with the survivors of {{ facts.last_year }}, at that year’s weights and maturity.{% endif %}
  recent_recruitment: >-
    {% set recent = settings.assessment.recent_recruitment %}
    The youngest cohorts have been caught for the shortest time, and are the least well estimated.
    {% if "unreplaced_recruits" in value %}The analysis gave {{ value.unreplaced_recruits }} recruits in {{ facts.last_year }}.
    After the fit, recruitment{% else %}Recruitment{% endif %} in {{ recent.years | years }} was {{ t("vpa.recruit_source") }}
    {% if recent.survey %}, by a regression on logarithms of the earlier year classes’ abundance at age {{ recent.survey.age }}
    on the survey (slope {{ value.survey_slope | number(2) }}; {{ ref.figure.survey }}){% endif %}. That gives
    {% if recent.mean_of %}{{ value.recruits }}{% else %}{{ value.recruits.all[facts.last_estimated_recruits - facts.last_year:] | listed }}{% endif %}
    fish, whose F follows from their catch by {{ ref.equation.fishing_mortality }}.
  biomass: "With body weight $W_a$ and the share mature $m_a$, biomass and SB are sums over ages."
  untuned: >-
    {% set other = value.of_case("untuned") %}
    Without tuning, and with F in {{ facts.last_year }} set to the mean of
    {% if settings.assessment.terminal_f.years %}{{ settings.assessment.terminal_f.years | years }}{% else %}the three years before{% endif %}, the biomass in {{ facts.last_year }} would be
    {{ other.biomass }} rather than {{ value.biomass }}, and SB {{ other.ssb }} rather than {{ value.ssb }}
    ({{ ref.figure.untuned }}).
  index_fits: >-
    {% set found = namespace(sigmas=[]) %}
    {% for index in settings.assessment.tuning %}{% set found.sigmas = found.sigmas + [(t.residual_sd(index), index)] %}{% endfor %}
    {% set best, worst = found.sigmas | min, found.sigmas | max %}
    The standard deviation of the log residuals runs from {{ best[0] | number(figures=3) }} for the {{ t.index(best[1]) }} to {{ worst[0] | number(figures=3) }} for the
    {{ t.index(worst[1]) }} ({{ ref.figure.index_fits }}, {{ ref.figure.index_residuals }}).
  retrospective_b: >-
    {% if facts.retrospective_b == "held" %}These runs hold each exponent b at its estimate from the full data.
    {% else %}Each of these runs estimates the exponents b afresh.{% endif %}
  leave_one_out: >-
    {% set found = namespace(changes=[]) %}
    {% for index in settings.assessment.tuning if results.has("timeseries", case="without_" ~ index) %}
    {% set ssb = value.of_case("without_" ~ index).ssb %}
    {% set found.changes = found.changes + [((ssb - value.ssb) | abs, index, ssb)] %}
    {% endfor %}
    {% set most = found.changes | max %}
    Each index was left out in turn ({{ ref.figure.leave_one_out }}). SB in {{ facts.last_year }} changes most without the
    {{ t.index(most[1]) }}, from {{ value.ssb }} to {{ most[2] }}.
  profile: >-
    {{ ref.figure.profile }} shows how the objective rises as F in {{ facts.last_year }} is moved from its estimate
    {% if settings.assessment.terminal_f.rule == "estimate" %}, one age at a time with the others refitted{% endif %}.
  bootstrap: >-
    {% set ssb, counts = value.of_case("bootstrap").ssb, facts.bootstrap %}
    The residuals of each index were resampled {{ counts.runs | number }} times and the analysis refitted
    ({{ ref.figure.bootstrap }}){% if counts.failed %}; {{ counts.failed | spelt }} of those fits failed and
    {% if counts.failed == 1 %}is{% else %}are{% endif %} left out{% endif %}. The 90% interval of SB in {{ facts.last_year }} is
    {{ ssb.lower }} to {{ ssb.upper }}. It reflects the error of the {% if settings.assessment.tuning | length > 1 %}indices{% else %}index{% endif %}
    used for tuning, not that of the catch, of M or of assumed recruitment.
  jitter: >-
    {% set counts = facts.jitter %}
    The search was repeated from {{ counts.starts }} random starting values.
    {% if counts.same == counts.starts %}All reached the same minimum.
    {% else %}Of these, {{ counts.same }} reached the same minimum and none a lower one
    {% if counts.failed %}; {{ counts.failed | spelt }} found no plausible minimum{% endif %}
    {% if drawn("jitter") %} ({{ ref.figure.jitter }}){% endif %}.{% endif %}

ridge:
  penalty: >-
    {% set asked = settings.assessment.ridge %}
    F in the last year $Y$ rests on few observations and can take extreme values. A penalty on its square
    restrains it, so the quantity minimised is the one below. The plus group is not penalised again. Here
    $\lambda = {{ facts.ridge.weight | exact }}$ and $\alpha = {{ asked.alpha | exact }}$
    {% if asked.eta is not none %}, and $\eta = {{ facts.ridge.eta | exact }}$ is the share of the penalty on $E$, which is
    {% if "-" in asked.eta_ages %}ages{% else %}age{% endif %} {{ asked.eta_ages | replace("-", "–") }}{% endif %}.
  search: >-
    {% set asked = settings.assessment.ridge %}
    {% set scores = results.table("ridge_search") %}
    {% set plain = scores[scores["weight"] == 0]["score"].dropna() %}
    The penalty was chosen on a grid in steps of {{ "0.1, and then of 0.01" if asked.get("grid") else "0.05, and then of 0.005" }} around the best point
    ({{ ref.figure.ridge_search }}). It minimises, over {{ asked.peels | spelt }} retrospective
    {% if asked.peels > 1 %}runs{% else %}run{% endif %},
    {% if asked.criterion == "rmspe" %}the root mean square relative error (RMSPE) in each run’s last
    {{ facts.ages | length }} years, averaged over SB and F at ages {{ facts.estimated_ages[0] }} to {{ facts.estimated_ages[-1] }}.
    {% else %}the size of Mohn’s ρ for {{ t("term." ~ asked.mohn_of) }}.{% endif %}
    That is {{ scores[scores["stage"] == "fine"]["score"].min() | number(3) }} at the chosen point
    {% if plain | length %}, against {{ plain.min() | number(3) }} without a penalty{% endif %}.
  effect: >-
    A penalty buys stability at some cost in fit. {{ ref.figure.index_fits }}
    {% if results.has("index_fit", case="lambda_zero") or results.has("index_fit", case="lambda_high") %}and {{ ref.table.ridge_fits }} show
    {% else %}shows{% endif %} that cost, from no penalty to one that all but ignores the indices. Those two extremes are
    illustrations, and may have implausible F.
