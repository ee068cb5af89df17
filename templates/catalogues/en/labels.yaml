# Axes, legends and column headings. Plain text.
label:
  year: "{% if settings.fishery.first_month == 1 %}Year{% else %}Fishing year{% endif %}"
  age: Age
  of_age: Age {{ age }}
  total: Total
  others: Others
  "yes": "yes"
  item: Item
  value: Value
  description: Description
  data_set: Data set
  data_source: Source and related surveys

  catch: Catch
  catch_numbers: Catch in number
  catch_share_pct: Share of the catch
  effort: Effort
  biomass: Biomass
  ssb: SB
  numbers: Abundance
  recruits: Recruits
  wild_recruits: Wild recruits
  hatchery_recruits: Hatchery recruits
  not_fitted: Years left out of the fit
  with_hatchery: Wild and hatchery recruits
  rps: Recruits per SB
  f: "{% if 'ages' in facts %}Mean F over ages{% else %}F{% endif %}"
  f_at_age: Fishing mortality F (per year)
  exploitation_pct: Exploitation rate
  spr_pct: "%SPR"
  ypr: Yield per recruit (g)

  length: "{{ settings.ecology.growth.length_name | text | opening }} (cm)"
  weight: Body weight (kg)
  maturity: Share mature
  maturity_pct: Mature fish
  natural_mortality: M (per year)
  selectivity: Selectivity

  index: Index
  relative_index: Relative index
  nominal: Nominal
  standardised: Standardised
  observed: Observed
  fitted: Fitted
  residual: Log residual
  follows: Follows
  index_years: Years
  q: q
  sigma: σ
  mohn: Mohn’s ρ = {{ rho | number(2) }}

  released: Fish released
  release_year: Year of release
  at_recruitment: "{% if lag == 0 %}In the same year{% elif lag == 1 %}In the next year{% else %}{{ lag }} years later{% endif %}"
  contribution_pct: Contribution rate
  release_survival: Survival to recruitment

  curve: Curve
  loss: Loss
  autocorrelation: AR(1)
  sr_a: a
  sr_b: b
  sr_sd: S.D.
  sr_rho: ρ
  aicc: AICc
  delta_aicc: ΔAICc
  on_bound: On a bound
  adopted_curve: Adopted curve
  fitted_curve: Fitted curve
  refitted_curve: This year’s refit
  recruit_interval: 90% of recruitment

  b_target: Target ({{ t('symbol.b_target') }})
  b_limit: Limit ({{ t('symbol.b_limit') }})
  b_ban: Ban ({{ t('symbol.b_ban') }})
  level: "{% if level.startswith('b_0') %}{{ t('term.b') }}{{ level[2:] }}{% else %}{{ t('symbol.' ~ level) }}{% endif %}"
  b_bmsy: "{{ t('symbol.b_bmsy') }}"
  f_fmsy: F/Fmsy
  f_msy: Fmsy
  f_current: "{{ t('term.current_f') }}"
  spr_pct_msy: "%SPR at Fmsy"
  at_msy: Level at MSY
  reference_point: Reference point
  multiple_of_current_f: F/{{ t('term.current_f') }}
  f_to_current: F/{{ t('term.current_f') }}
  f_point: >-
    {% if point == "f_current" %}{{ t("term.current_f") }}
    {% elif point.startswith("f_spr") %}F{{ point[5:] }}%SPR
    {% else %}{{ {"f_msy": "Fmsy", "f_01": "F0.1", "f_max": "Fmax"}[point] }}{% endif %}

  beta: β
  harvest_rule: Harvest rule
  rule: Rule with {{ rule }}
  past: Assessment
  prediction_interval: "{{ t.interval }}% prediction interval"
  probability_above: Probability of exceeding (%)
  probability_above_in: Probability of exceeding in {{ year }} (%)

  surplus_production: Surplus production
  production: Production
  production_curve: Production curve
  single_years: Single years
  process_error: Process error
  net_change: Net change
  biomass_change: Change in biomass
  b_k: B/K
  yield: Catch
  parameter: Parameter
  prior: Prior
  estimate: Estimate
  fixed: fixed
  prior_of: "{{ case | opening }}: prior"
  estimate_of: "{{ case | opening }}: estimate"
  density: Density
  one_step_residual: Residual
  lag: Lag
  acf: Correlation
  normal_quantile: Normal quantile
  excluded: Excluded
  check: Check
  criterion: >-
    {% if criterion == "ever_below_limit" %}Ever below limit, at most{% else %}Above {{ criterion[6:] }}, at least{% endif %}
    {{ (100 * threshold) | exact }}

  catch_weight: Weight in the catch (kg)
  exponent: b
  index_weight: Weight
  fitted_at: >-
    {% if "ridge" in facts %}{{ t("format.lambda", case=case) }}{% if case == "base" %} (base case){% endif %}
    {% else %}Fitted{% endif %}
  eta: η
  lambda: λ
  coarse: Coarse grid
  fine: Fine grid
  chosen: Chosen
  ridge_criterion: "{% if settings.assessment.ridge.criterion == 'rmspe' %}Mean RMSPE{% else %}|Mohn’s ρ|{% endif %}"
  terminal_f: F in {{ facts.last_year }}
  rise: Rise in the objective
  last_ssb: SB in {{ facts.last_year }}
  regression: Regression
  estimated_classes: Estimated year classes
  assumed_classes: Recent year classes
  numbers_of_age: Fish of age {{ age }}
  pairs_of_years: Pairs of years
  z: Mean Z (per year)
  mean_z: Mean of {{ settings.mortality_estimates.widrig.ages | replace("-", "–") }}
  case: Case
  in_year: In {{ year }}
  reference_points: Reference points
  regime: "Regime of {{ settings.stock_recruit.regimes[regime] | map('years') | listed }}"
  alternative: Alternative
  alternative_group: "{% if years %}Constant catch for {{ years | spelt }} year{% if years > 1 %}s{% endif %}{% else %}Other alternatives{% endif %}"
  above_by_beta: Above the {{ level }}, by β

earlier:
  name: FY{{ year }} assessment
  present: This assessment
