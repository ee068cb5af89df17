# Sentences on cohort analysis. Markdown.
vpa:
  indices: >-
    {% for index in settings.assessment.tuning %}
    {%- if loop.last and not loop.first %} and {% elif not loop.first %}, {% endif %}the {{ t.index(index) }}
    {%- endfor %}
  one_line: >-
    cohort analysis of the catch at age since {{ facts.first_year }}
    {%- if settings.assessment.tuning | length > 2 %}, tuned to {{ settings.assessment.tuning | length }} abundance indices
    {%- elif settings.assessment.tuning %}, tuned to {{ t("vpa.indices") }}{% endif %}
  overview: >-
    {% set recent = settings.assessment.recent_recruitment %}
    Abundance and fishing mortality at ages {{ facts.ages[0] }} to {{ facts.ages[-1] | age }} in
    {{ facts.first_year }}–{{ facts.last_year }} were estimated by cohort analysis, with the approximation of
    @pope1972 that the whole catch is taken in the middle of the year.
    {% if settings.assessment.tuning %}Fishing mortality in the last year was tuned to {{ t("vpa.indices") }}.
    {% else %}The analysis is not tuned to any index.{% endif %}
    {% if recent %}Recruitment in {{ recent.years | years }} was set to the mean of {{ recent.mean_of | years }}.{% endif %}
    {{ ref.section.flow }} outlines the steps, and {{ ref.section.methods }} gives the equations.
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
    The two oldest ages are taken to share one F, and their survivors form the next year’s plus group.
  from_f: "For those two ages, and for every age in the last year, abundance follows from F."
  terminal:
    selectivity_update: >-
      F in {{ facts.last_year }} has the mean selectivity of {{ settings.assessment.terminal_f.years | years }},
      where each year’s selectivity is its F relative to the oldest age. Those years depend on the last in
      turn, so the calculation is repeated until it no longer changes.
    recent_mean: >-
      F in {{ facts.last_year }} is the mean of {{ settings.assessment.terminal_f.years | years }} at each age.
      Those years depend on the last in turn, so the calculation is repeated until it no longer changes.
  tuning: >-
    The level of F in {{ facts.last_year }} minimises the sum of squares SS. Here $u_{k,y}$ is index $k$,
    observed in $T_k$ years, $q_k$ is its catchability, and $X_{k,y}$ is the quantity that it follows
    ({{ ref.table.index_fit }}).
  recent_recruitment: >-
    {% set recent = settings.assessment.recent_recruitment %}
    The youngest cohorts have been caught for the shortest time, and are the least well estimated. The
    analysis gave {{ value.unreplaced_recruits }} recruits in {{ facts.last_year }}. After the fit, recruitment in
    {{ recent.years | years }} was replaced by the mean of {{ recent.mean_of | years }}, {{ value.recruits }},
    and the F of those fish was recalculated from their catch by {{ ref.equation.fishing_mortality }}.
  biomass: "With body weight $W_a$ and the share mature $m_a$, biomass and SB are sums over ages."
  untuned: >-
    {% set other = value.of_case("untuned") %}
    Without tuning, and with F in {{ facts.last_year }} set to the mean of
    {{ settings.assessment.terminal_f.years | years }}, the biomass in {{ facts.last_year }} would be
    {{ other.biomass }} rather than {{ value.biomass }}, and SB {{ other.ssb }} rather than {{ value.ssb }}
    ({{ ref.figure.untuned }}).
