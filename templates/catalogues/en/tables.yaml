# Captions and notes are Markdown; the entries under status, meaning and reference_case are plain.
table:
  summary_status:
    caption: MSY, stock status and ABC.
    note: >-
      {% if not settings.harvest_rule.adopted %}The ABC is calculated once a harvest control rule has been
      adopted.{% endif %}
      {% if value.msy.lower is not none %}Brackets hold {{ t('term.level') }} intervals.{% endif %}
  summary_recent:
    caption: Recent and projected years.
    note: >-
      Values in italics are projected {{ facts.centre }}s
      {%- if several_scenarios %} with
      {{ t.scenario(facts.advice.scenario) }}{% endif %}. {{ t("fishery.year") }} {{ t("fishery.provisional") }}
      {% if value[managed].lower is not none %}Brackets hold {{ t.interval }}% intervals.{% endif %}
  data_sets:
    caption: The data sets behind this assessment.
  catch:
    caption: Catch in weight (t).
    note: "{{ t('fishery.year') }} {{ t('fishery.provisional') }}"
  effort:
    caption: Fishing effort ({{ settings.data.effort.unit | text }}).
  estimates:
    caption: Results{% if subject == "base" %} of the assessment{% endif %} {{ t("format.of_case", case=subject) }}, with {{ t('term.level') }} intervals.
  parameters:
    caption: Priors, and estimates with their {{ t('term.level') }} intervals.
    note: >-
      A prior is lognormal, and is given as its median with the standard deviation of its logarithm in
      brackets. Each q relates an index, as it was fitted, to tonnes.
  levels:
    caption: The {{ t("term.proposed") }} reference points at equilibrium, with {{ t('term.level') }} intervals.
  checks:
    caption: Checks of the fit.
    note: Bold marks p under 0.05.
  index:
    caption: "{{ t.index(subject) | opening }}."
    note: The relative index is the series divided by its mean.
  history:
    caption: Results of the assessment.
  releases:
    caption: Hatchery releases, their contribution to recruitment and their survival.
    note: A dash marks a year class in which the contribution was not measured.
  per_recruit:
    caption: Fishing mortality reference points as multiples of the current F.
  biology:
    caption: Body weight, maturity and natural mortality at age.
    note: "{{ t('age.biology_note') }}"
  index_fit:
    caption: What each index follows, and its fit.
    note: >-
      The index is q times the b-th power of what it follows, in tonnes or individual fish. σ is the standard
      deviation that the model gives its errors, on the log scale.
  indices:
    caption: Abundance indices.
  ridge_fits:
    caption: The fit to each index under three values of λ.
  sensitivity:
    caption: Results of the sensitivity cases.
    note: Every row, the base case included, uses a stock-recruit curve fitted to its own estimates.
  mortality:
    caption: Natural mortality at age (per year), as assumed and by other methods.
  total_mortality:
    caption: Total mortality Z from each age and year to the next, from the catch per unit of effort.
  recovery:
    caption: >-
      Probability (%) of exceeding the target after {{ settings.reference_points.recovery.years }} years, by β and by the SB at the start
      ({{ unit }}).
    note: Bold marks the lowest SB that meets the requirement.
  alternatives:
    caption: >-
      {% if subject == "p_target" %}Probability (%) that SB exceeds the target
      {% elif subject == "p_short" %}Probability (%) that the stock cannot supply the catch
      {% else %}{{ t.name(subject) }} ({{ unit }}){% endif %}
      under each alternative, with {{ facts.advice.rule | rule }}.
    note: "{% if subject == 'p_short' %}Alternatives whose catch was always supplied are left out.{% endif %}"
  alternatives_by_beta:
    caption: Probability (%) of exceeding each level in {{ value.target_year }}, by alternative and β.
  at_age:
    caption: >-
      {{ {"catch_numbers": "Catch in number", "f": "Fishing mortality", "numbers": "Abundance",
      "biomass": "Biomass"}[subject] }} at age{% if unit %} ({{ unit }}){% endif %}.
    note: "{% if settings.data.plus_group %}Where a row ends early, its last age is a plus group.{% endif %}"
  msy_settings:
    caption: Parameters behind the levels required for MSY.
    note: "{{ t('age.biology_note') }}"
  projection_settings:
    caption: Parameters of the projections.
    note: "{{ t('age.current_f') }}"
  beta:
    caption: >-
      {% if subject.startswith("p_") %}Probability (%) that {{ t("term.managed") }} exceeds the
      {{ t("term.proposed") }} {{ subject[2:] }} reference point.
      {% else %}{{ t.name(subject) }} in the projections ({{ unit }}).{% endif %}
    note: >-
      The rule applies from {{ facts.management_start }}. Bold marks {{ value.target_year }}, the year
      in which it is judged. The last row keeps the current F.
  criteria:
    caption: The risk criteria, as probabilities (%) for each β.
    note: Bold marks a probability that misses its criterion.
  risk:
    caption: >-
      Probability (%) that {{ t("term.managed") }} falls below each level at least once in
      {{ facts.management_start }}–{{ value.target_year }}.
    note: >-
      {% if settings.reference_points.risk_shares | default([]) %}{% set share = settings.reference_points.risk_shares[-1] %}
      B{{ share }}msy is the biomass that yields {{ (100 * share) | exact }}% of MSY, and so on.{% endif %}
  stock_recruit:
    caption: Parameters of the stock-recruit relationship.
    note: >-
      Parameters are for recruits in thousands and SB in tonnes ({{ ref.equation.recruitment }}).
      S.D. is that of the yearly deviations, net of the autocorrelation ρ.
  stock_recruit_fits:
    caption: >-
      Stock-recruit curves fitted to the recruits of {{ facts.stock_recruit_years | join("-") | years }}.
      Bold marks the kind of curve that the advice uses.
    note: >-
      Parameters are for recruits in thousands and SB in tonnes. An outer AR(1) is fitted to the
      residuals of the curve and leaves its AICc unchanged; an inner one is fitted with it. A fit is
      on a bound where the data do not determine b or ρ.
  reference_points:
    caption: "{{ (t('term.proposed') ~ ' reference points') | trim | opening }} and MSY."
    note: >-
      {% if "ages" in facts %}Fmsy is the mean over ages; {{ ref.table.msy_settings }} gives it by age.
      {% if settings.reference_points.adopted and not settings.reference_points.adopted.f_msy %}The
      advice takes it, with its %SPR and Umsy, from the re-estimate.{% endif %}{% endif %}
      {% if value.msy.lower is not none %}Brackets hold {{ t('term.level') }} intervals.{% endif %}
  last_year:
    caption: "{{ t('term.managed') | opening }} and fishing mortality in {{ facts.last_year }}."
  first_year:
    caption: Projected catch and fishing mortality in {{ facts.management_start }}.
  target_year:
    caption: Projected {{ t("term.managed") }} in {{ value.target_year }}, and its chance of exceeding each level.
  overview:
    caption: Overview of the projections.
    note: A column for several years is the mean of the yearly values.

status:
  b_msy:
    name: "{{ t('term.managed') | opening }} required for MSY ({{ t('symbol.b_msy') }})"
    value: "{{ t('format.estimate', v=value.b_msy) }}"
  biomass_level:
    name: Level of {{ t("term.managed") }} in {{ facts.last_year }}
    value: >-
      {{ t("term.side", a=value.b_bmsy, b=1) | opening }} the level required for MSY
      ({{ t("symbol.b_bmsy") }} = {{ value.b_bmsy }})
  fishing_level:
    name: Level of fishing mortality in {{ facts.last_year }}
    value: >-
      {{ t("term.side", a=value.f_fmsy, b=1) | opening }} the level required for MSY
      (F/Fmsy = {{ value.f_fmsy }})
  trend:
    name: Trend in {{ t("term.managed") }}, {{ facts.trend.first_year }}–{{ facts.last_year }}
    value: >-
      {{ t("term." ~ facts.trend.verdict) | opening }}
      {% if facts.trend.overridden %}(the authors’ judgement){% endif %}
  msy:
    name: Maximum sustainable yield (MSY)
    value: "{{ t('format.estimate', v=value.msy) }}"
  abc:
    name: ABC for {{ facts.management_start }}
    value: "{{ value.abc }}"

reference_case:
  base: "{% if facts.base_cases | default([]) | length > 1 %}Merged{% else %}Used for advice{% endif %}"
  simulated: Re-estimated{% if settings.stock_recruit.adopted %}, adopted curve{% endif %}
  refitted: Re-estimated, refitted curve

meaning:
  b_target: "Target: the {{ t('term.managed') }} that gives MSY"
  b_limit: "Limit: {{ t('levels.limit') }}"
  b_ban: "Fishing ban: {{ t('levels.ban') }}"
  msy: Maximum sustainable yield
  f_msy: Fishing mortality that gives MSY
  spr_pct_msy: Share of unfished SPR left at Fmsy
  exploitation_pct_msy: Exploitation rate at Fmsy
  ssb: Spawning biomass
  biomass: Biomass
  f: Fishing mortality{% if "ages" in facts %}, mean over ages{% endif %}
  f_at_age: Ages {{ facts.ages[0] }} to {{ facts.ages[-1] | age }}
  exploitation_pct: Catch over biomass
  spr_pct: Share of unfished spawning per recruit
  b_bmsy: "{{ t('term.managed') | opening }} over its level at MSY"
  f_fmsy: Fishing mortality over Fmsy{% if "ages" in facts %}, through %SPR{% endif %}
