# The comparison of models. Sentences are Markdown; settings and measures are plain.
trials:
  design: >-
    {% set s = settings.model_comparison %}
    {% set attempts = results.table("attempts") %}
    {{ s.candidates | length | spelt | opening }} assessment model{% if s.candidates | length > 1 %}s were{% else %} was{% endif %} fitted to
    {{ results.table("pseudo_data") | length | number }} simulated data sets whose truth is known: {{ s.replicates | spelt }} from each operating model
    in each scenario of natural mortality, weight and maturity. Of the {{ attempts | length | number }} fits,
    {% if attempts["converged"].all() %}all converged{% else %}{{ ((attempts | length) - attempts["converged"].sum()) | number }} failed{% endif %}.
  ranking: >-
    {% set rows = t.performance((measure, "", ""), operating="all", scenario="all").sort_values("error").to_dict("records") %}
    {% for row in rows %}{% if loop.last and not loop.first %} and {% elif not loop.first %}, {% endif %}
    {{ (100 * row.error) | number }}% for {{ t.candidate(row.model) }}
    {%- endfor %}
  findings: >-
    The median absolute error in biomass, over all years, is {{ t("trials.ranking", measure="biomass") }}.
    In the last year, on which advice would rest, it is {{ t("trials.ranking", measure="last_biomass") }}.
  size: >-
    {% set s = settings.model_comparison %}
    {% set noise = t.performance(("last_biomass", "", ""), operating="all", scenario="all")["bias_error"].dropna() %}
    {% if noise | length %}At this size, a model’s overall bias in the last year’s biomass has a Monte Carlo standard error of up to
    {{ (100 * noise.max()) | number(1) }} percentage points.{% endif %}
    {% if s.replicates < 30 %}That can expose gross bias and frequent failure. It cannot rank models whose errors are close, or support a conclusion about one
    scenario under one operating model. A choice between the models needs some 100 replicates.{% endif %}
  candidates: >-
    {{ ref.table.candidates }} gives the settings. Each model is told the true natural mortality, weight and maturity of the scenario.
    {% if "kalman_cohort" in facts.candidates.values() | map(attribute="model") %}The cohort analysis with Kalman-smoothed total numbers follows the
    published outline of the model KAFKA. Its smoothing and its terminal F are assumptions made here, so its results are not KAFKA’s.{% endif %}
  operating: >-
    {% set s = settings.model_comparison %}
    An operating model is conditioned on one candidate’s fit to the data of one scenario ({{ ref.table.scenarios }}). It keeps that fit’s first
    numbers at age, its F and its catch equation, and runs the cohorts forward without process error.
    {% if s.recruitment_sd %}Each replicate multiplies the fitted recruitments by lognormal errors of {{ s.recruitment_sd | exact }}.{% endif %}
    The catch at age is observed with lognormal errors of {{ s.catch_sd | exact }}. Each index keeps its years and its exponent, and has lognormal errors
    {% if s.index_sd is none %}as large as its residuals in the fit{% else %}of {{ s.index_sd | exact }}{% endif %}.
  excluded: >-
    {% set s, drawn = settings.model_comparison, results.table("pseudo_data") %}
    {% set count = drawn["crashes"].sum() + drawn["outbursts"].sum() %}
    A simulated stock has crashed if its SB falls under {{ (100 * s.crash) | exact }}% of the conditioned stock’s lowest, and burst out if its biomass passes
    {{ s.outburst | exact }} times the highest. Such a stock is drawn again{% if count %}; {{ count | spelt }} {% if count == 1 %}was{% else %}were{% endif %}{% else %}, but none occurred{% endif %}.
  measures: >-
    F is the mean over ages, weighted by the catch in weight. A reference F is that of the plus group, under the mean selectivity and biology of a period and the
    model’s own catch equation. MSY is deterministic. It comes from a curve fitted afterwards to the model’s SB and recruits: Beverton-Holt at a fixed steepness *h*, or a
    hockey-stick (HS). Depletion is a decade’s mean biomass or SB over its highest or its median value.
    {% set models = facts.candidates.values() | map(attribute="model") | list %}
    {% if "bsspm" in models %}A production model has no ages. Its Fmsy is a share of biomass, so it is compared as MSY/Bmsy, and its one estimate is set against the truth under each curve.{% endif %}
    {% if "kalman_cohort" in models %}The Kalman cohort analysis weighs its total numbers at the mean weight and maturity of the catch, which overstates biomass where young fish are lightly fished.{% endif %}
  statistics: >-
    The relative error is the estimate over the truth, less one. *Bias* is its median over the fits that converged, and *error* the median of its absolute value.
    For a series, each fit first gives its median over the years.
  own_data: >-
    {{ ref.figure.candidates }} and {{ ref.table.candidate_points }} show what each candidate makes of the stock’s own data in the first scenario.
    {% if results.has("measures", measure="rho_biomass") %}{{ ref.table.candidate_rho }} gives Mohn’s ρ [@mohn1999] over
    {{ settings.model_comparison.retrospective_years | spelt }} year{% if settings.model_comparison.retrospective_years > 1 %}s{% endif %}.{% endif %}
  convergence: >-
    {% set rates = results.table("attempts").groupby("model")["converged"].mean() %}
    {% if rates.min() == 1 %}Every fit converged{% else %}{{ t.candidate(rates.idxmin()) }} converged least often, in {{ (100 * rates.min()) | number }}% of its fits{% endif %}
    ({{ ref.table.convergence_rates }}). A failed fit adds nothing to bias or error, so a model that fails on hard data sets looks better than it is.
  performance: >-
    {{ ref.table.performance_all }} gives every measure, over all operating models and scenarios. {{ ref.figure.errors_by_scenario }}
    {% if settings.model_comparison.scenarios | length > 1 %}and {{ ref.section.by_scenario }} divide{% else %}shows{% endif %} the main ones by scenario. The file performance.csv of the results has every combination.
  cross_tests: >-
    In a self-test a model is fitted to data from its own operating model, and in a cross-test to data from another’s ({{ ref.table.cross_tests }},
    {{ ref.figure.errors_by_year }}). Bias in a self-test comes from the estimator, or from how its measures are defined. Bias that appears only in cross-tests comes
    from assumptions that the other models do not share.
  own_assessment: This concerns the stock’s ordinary assessment, and not the comparison.
  limits: >-
    {% set s = settings.model_comparison %}
    Each pair of operating model and scenario has {{ s.replicates | spelt }} replicate{% if s.replicates > 1 %}s{% endif %}. {{ t("trials.size") }}
    At any size, the test covers only what the operating models hold. They have no error in natural mortality, no trend in catchability and no unreported catch, and
    all have ages, so a production model has no self-test.

heading:
  candidates: Candidate models
  operating_models: Operating models
  measures: Performance measures
  own_data: Fits to the stock’s data
  convergence: Convergence
  performance: Bias and error
  cross_tests: Self-tests and cross-tests
  limits: What this comparison can show
  by_scenario: Bias and error in each scenario

warning:
  candidate_failed: >-
    {{ t.candidate(model) }} could not be fitted to the stock’s data in the scenario “{{ settings.model_comparison.scenarios[scenario].name | text or scenario }}”
    {%- if operating %}, so it gives no operating model there{% endif %}.
  candidate_peels_failed: >-
    Mohn’s ρ of {{ t.candidate(model) }} in the scenario “{{ settings.model_comparison.scenarios[scenario].name | text or scenario }}” leaves out
    {{ failed | spelt }} run{% if failed > 1 %}s{% endif %} that failed.
  candidate_often_failed: "{{ t.candidate(model) }} failed in {{ failed }} of its {{ fits }} fits to pseudo-data."

measure:
  named: >-
    {% if relative %}F/{% endif %}{{ name }}{% if last %} in {{ facts.last_year }}{% endif %}
    {%- if curve %}, {{ "HS" if curve == "hockey_stick" else curve | replace("=", " = ") }}{% endif %}{% if period %}, {{ period | years }}{% endif %}
  biomass: Biomass
  ssb: SB
  recruits: Recruits
  f: F
  exploitation: Exploitation rate
  u_msy: MSY/Bmsy
  b_msy: Bmsy
  sb_msy: SBmsy
  biomass_max: B/max B
  biomass_median: B/median B
  ssb_max: SB/max SB
  ssb_median: SB/median SB

setting:
  method:
    name: Method
    vpa: Backward{% if s.ridge %}, with a ridge penalty (λ = {{ s.ridge["lambda"] }}){% endif %}
    sam: Forward, with random effects
    catch_at_age: Forward, by penalised likelihood
    kalman_cohort: Backward, then Kalman smoothing
    bsspm: Bayesian, without ages
  catch:
    name: Error in the catch
    vpa: None
    sam: Lognormal at age
    catch_at_age: Lognormal total ({{ s.catch_sd | exact }}); multinomial ages ({{ s.sample_size | exact }} fish)
    kalman_cohort: None
    bsspm: None
  indices:
    name: Indices
    vpa: &lognormal "{{ s.tuning | length }}, lognormal"
    sam: *lognormal
    catch_at_age: *lognormal
    kalman_cohort: "{{ s.tuning | length }}, normal"
    bsspm: *lognormal
  exponent:
    name: Exponent b
    vpa: &estimated >-
      {% set n = s.tuning.values() | selectattr("b", "eq", "estimate") | list | length %}{% if n %}Estimated for {{ n }}{% else %}Fixed{% endif %}
    sam: *estimated
    catch_at_age: *estimated
    kalman_cohort: Fixed
    bsspm: >-
      {% set n = s.tuning.values() | rejectattr("exponent") | list | length %}{% if n %}Shared by {{ n }}{% else %}Fixed{% endif %}
  process:
    name: Process error
    vpa: None
    sam: In N, {% if s.process_sd == "estimate" %}estimated{% else %}S.D. {{ s.process_sd | exact }}{% endif %}
    catch_at_age: In recruitment, S.D. {{ s.recruitment_sd | exact }}
    kalman_cohort: In total numbers, CV {{ s.process_cv | exact }}
    bsspm: In biomass
  selectivity:
    name: Selectivity
    vpa: Free in each year
    sam: Random walk in F at age
    catch_at_age: Constant
    kalman_cohort: Free; the last is a {{ s.selectivity_years }}-year mean
    bsspm: None
  recruitment:
    name: Recruitment
    vpa: Free
    sam: "{% if s.recruitment == 'random_walk' %}Random walk{% else %}{{ t('curve.' ~ s.recruitment) }}{% endif %}"
    catch_at_age: Beverton-Holt, h = {{ s.steepness | exact }}
    kalman_cohort: Free
    bsspm: Within surplus production
  equation:
    name: Catch equation
    vpa: "{{ s.catch_equation | opening }}"
    sam: Baranov
    catch_at_age: Baranov
    kalman_cohort: Pope
    bsspm: F = C/B

format:
  spread: "{{ middle }}{% if low != high %} ({{ low }}\u00a0to\u00a0{{ high }}){% endif %}"

label:
  scenario: Scenario
  scenario_number: Scenario {{ number }}
  biology: Biology
  data_sets: Data sets
  crashes: Crashes
  outbursts: Outbursts
  operating: Operating model
  truth_from: "Operating model: {{ t.candidate(model) }}"
  bias: Bias (%)
  relative_error: Error in biomass (%)
  not_available: n/a

figure:
  candidates:
    caption: Each candidate’s estimates from the stock’s own data, in scenario 1.
    alt: Biomass, recruits, F and exploitation rate by year, with a line for each candidate.
  errors_by_scenario:
    caption: Bias of each candidate in each scenario, over all operating models.
    alt: For four measures, a point of bias for each candidate in each scenario.
  errors_by_year:
    caption: Median relative error of biomass by year, over all scenarios. Shading holds 80% of the self-tests.
    alt: For each operating model, a line of relative error by year for each candidate.

table:
  candidates:
    caption: Settings of the candidate models.
  scenarios:
    caption: The scenarios, with the data sets that were kept and the stocks that were excluded.
  candidate_points:
    caption: Reference points for {{ period | years }} from the stock’s own data, in scenario 1.
    note: "n/a: not available from this model, or reached by no finite F."
  candidate_rho:
    caption: Mohn’s ρ on the stock’s own data, as the median and range over the scenarios.
    note: "n/a: not available. A production model’s is for scenario 1 alone."
  convergence_rates:
    caption: Fits to pseudo-data that converged (%).
  performance:
    caption: >-
      Bias, and error in brackets (%), {% if position %}in scenario {{ position }}{% else %}over all scenarios{% endif %}.
    note: >-
      {% if not position %}Shading deepens with the error. A series without a year is over all years. n/a: not available from this model.
      A dash: no fit gave it.{% endif %}
  cross_tests:
    caption: Bias, and error in brackets (%), by operating model (rows) and fitted model (columns).
    note: Bold marks a self-test.
