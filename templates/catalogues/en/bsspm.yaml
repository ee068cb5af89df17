# The Bayesian state-space surplus production model.
bsspm:
  one_line: >-
    a Bayesian state-space surplus production model
    {%- if facts.base_cases | length > 1 %}, pooling {{ facts.base_cases | length | spelt }} base cases{% endif %}
  summary: >-
    In {{ facts.last_year }} the median biomass was {{ value.biomass }} ({{ t("term.level") }} interval
    {{ value.biomass.lower }} to {{ value.biomass.upper }}) and fishing mortality was
    {{ t("format.estimate", v=value.f) }}. Brackets hold such intervals throughout this report.
    {% for warning in results.warnings if warning.code == "not_converged" and warning.base %}
    **{{ t("warning.not_converged", **warning) }}**
    {% endfor %}
  overview: >-
    {% set base = facts.base_cases %}
    {% set others = facts.cases | reject("in", base) | list %}
    The stock was assessed with a Bayesian state-space surplus production model, fitted to the catch of
    {{ facts.first_year }}–{{ facts.last_year }} and to the abundance
    {% if settings.data.indices | length > 1 %}indices{% else %}index{% endif %} ({{ ref.table.cases }}).
    Results are medians and {{ t("term.level") }} intervals of {{ facts.runs.draws | number }} posterior draws
    {%- if base | length > 1 %}, pooled in equal numbers from the base cases {{ base | map("case") | listed }}
    {%- elif others %} from {{ base[0] | case }}{% endif %}.
    {% if others %}{{ others | map("case") | listed | opening }} {% if others | length > 1 %}are{% else %}is{% endif %} shown for comparison only.{% endif %}
    {{ ref.section.methods }} gives the equations.
  biomass: >-
    Biomass {{ t("story", series=value.biomass.all) }} ({{ ref.figure.trajectories }},
    {{ ref.table.estimates_base }}). Fishing mortality (F) {{ t("story", series=value.f.all) }}.
  production: >-
    MSY is {{ t("format.estimate", v=value.msy) }}. It is taken at an Fmsy of {{ t("format.estimate", v=value.f_msy) }} from a biomass of
    {{ t("format.estimate", v=value.b_msy) }}, which is {{ value.bmsy_k }} of the carrying capacity
    ({{ ref.figure.production }}, {{ ref.table.posterior_levels_base }}). Over {{ t("posterior.period") }}, B/Bmsy averaged
    {{ t("format.estimate", v=value.recent_b_bmsy) }} and F/Fmsy {{ t("format.estimate", v=value.recent_f_fmsy) }}.
  spread: >-
    {% set found = namespace(all=[]) %}
    {% for case in facts.cases if facts.sampling[case].converged %}
    {% set found.all = found.all + [(value.of_case(case)[quantity], case)] %}{% endfor %}
    {% set low, high = found.all | min, found.all | max %}
    from {{ low[0] }} ({{ low[1] | case }}) to {{ high[0] }} ({{ high[1] | case }})
  cases: >-
    {{ ref.figure.trajectories_by_case }} and {{ ref.table.by_case }} compare the cases.
    {% if facts.sampling.values() | selectattr("converged") | list | length > 1 %}
    Among those that converged, the median biomass in {{ facts.last_year }} ranges {{ t("bsspm.spread", quantity="biomass") }},
    B/Bmsy {{ t("bsspm.spread", quantity="b_bmsy") }}, and F/Fmsy {{ t("bsspm.spread", quantity="f_fmsy") }}.{% endif %}
  quadrants: >-
    The probability that the stock was in the red quadrant in {{ facts.last_year }} is {{ value.p_red }}, against {{ value.p_yellow }} for yellow,
    {{ value.p_orange }} for orange and {{ value.p_green }} for green ({{ ref.figure.kobe_draws }}). For the mean of
    {{ t("posterior.period") }} it is {{ value.p_red_recent }}.
  state: >-
    $P_t$ is the biomass $B_t$ as a share of the carrying capacity $K$. It grows at the intrinsic rate $r$, along a
    Pella-Tomlinson curve of shape $s$, and loses the catch $C_t$. Its first value is the parameter $P_1$. The term in
    square brackets is held above 0.001.
  observation: >-
    Index $i$ follows biomass with the catchability $q$ and the exponent $b_i$, which is either fixed or the one value $b$ that
    the indices share. The weights $w_i$ tie the observation variances together. Where $q$ is a random walk, its logarithm
    changes each year by a normal amount with variance $\tau_q^2$, and the prior is that of its first value.
  points: Fishing mortality is $F_t = C_t / B_t$. The reference points are worked out for each draw.
  priors: >-
    {{ ref.table.cases }} lists the indices and the priors{% if facts.cases | length > 1 %} of each case{% endif %}.
  sampling: >-
    The posterior was sampled with the No-U-Turn sampler in {{ settings.sampling.chains | spelt }} chains. A run counts as converged if every
    parameter and every year’s biomass has a rank-normalised R-hat [after @gelman1992] under {{ settings.sampling.r_hat_below | exact }} and a bulk
    effective size of at least {{ settings.sampling.least_ess | number }}, and under {{ (100 * settings.sampling.divergent_below) | exact }}% of the
    transitions diverged. A run that falls short is repeated up to twice, each time at double the length and with shorter steps.
  prior: >-
    {% for family, n in prior.items() %}{% if family == "fixed" %}{{ n | exact }}{% else -%}
    {{ {"uniform": "U", "log_uniform": "LU", "lognormal": "LN", "inverse_gamma": "IG"}[family] }}({{ "%.10g,\u00a0%.10g" | format(*n) }})
    {%- endif %}{% endfor %}
  use: >-
    q {% if "fixed" in use.q %}={% else %}~{% endif %} {{ t("bsspm.prior", prior=use.q) }}
    {%- if use.random_walk %}, random walk{% endif %}
    {%- if use.exponent is defined %}, b = {{ use.exponent | exact }}{% endif %}
    {%- if use.weight != 1 %}, w = {{ use.weight | exact }}{% endif %}
    {%- if use.years is defined %}, {{ use.years | years }}{% endif %}
  convergence: >-
    {% set runs = facts.sampling.values() | list %}
    {% set failed = results.warnings | selectattr("code", "eq", "not_converged") | map(attribute="case") | list %}
    {% if failed %}**{{ failed | map("case") | listed | opening }} did not converge**
    {% elif runs | length > 1 %}Every case converged{% else %}The chains converged{% endif %} ({{ ref.table.convergence }}).
    The largest R-hat is {{ runs | map(attribute="r_hat") | max | number(3) }} and the smallest effective size
    {{ runs | map(attribute="ess") | min | number }}.
    The appendix sets the posteriors against their priors, from {{ ref.figure["posteriors_" ~ facts.cases[0]] }} on.
  residuals: >-
    {% set rows = results.table("checks", check="mean_error", case=facts.base_cases[0]).set_index("subject")["value"].drop("fit") %}
    The mean error of an index is the mean absolute difference between its logarithm and the fitted one ({{ ref.table.mean_errors }}).
    {% if rows | length > 1 %}In {{ facts.base_cases[0] | case }} it is smallest for the {{ t.index(rows.idxmin()) }} and largest for the
    {{ t.index(rows.idxmax()) }}.{% endif %}
    {{ ref.figure["standardised_residuals_" ~ facts.base_cases[0]] }} shows the residuals by year.
  retrospective: >-
    {% set rows = results.table("mohn", quantity="biomass").set_index("case")["rho"] %}
    {% set worst = rows.abs().idxmax() %}
    In the retrospective analysis the model was fitted again with the latest years left out, using shorter chains.
    Mohn’s ρ [@mohn1999] is the mean relative difference between the last median of each such run and the present one for that
    year ({{ ref.table.mohn }}). For biomass it is {% if rows | length > 1 %}furthest from zero in {{ worst | case }}, at{% endif %}
    {{ rows[worst] | number(2) }} ({{ ref.figure["retrospective_" ~ worst] }}).
  unconverged: >-
    {% if subject != "base" and not facts.sampling[subject].converged %}**This case did not converge. Do not rely on its numbers.**{% endif %}
  levels: Each draw has its own levels, and the values given here are their medians.
  projection: >-
    Each of {{ facts.runs.projection | number }} runs takes one posterior draw forward from {{ facts.last_year }} by {{ ref.equation.state }},
    with new process errors, and is judged by that draw’s own reference points. All ways of fishing meet the same errors.
    {% if facts.management_start > facts.last_year + 1 %}F stays at its value of {{ facts.last_year }} until management starts.{% endif %}
  rule: >-
    Under the harvest control rule, each run sets its catch from its own true biomass and reference points. Error in future assessments is
    not simulated, so the risks are understated.

heading:
  cases: Comparison of the cases
  cases_and_priors: Cases, priors and sampling
  posterior_tables: Reference points and parameters
  posteriors: Priors and posteriors
  standardised_residuals: Residuals
  retrospective: Retrospective analysis

flow:
  bsspm: "**Bayesian state-space surplus production model** ({{ ref.section.methods }})"
  pool: Posterior draws{% if facts.base_cases | length > 1 %} of the base cases, pooled{% endif %}

warning:
  not_converged: >-
    The chains of {{ case | case }} did not converge{% if base %}, so this base case is left out of the pooled results and the projections{% endif %}.

role: {base: Base, sensitivity: Sensitivity}

parameter:
  shape: Shape s
  p1: First B/K
  b: Exponent b
  sigma2: σ²
  tau2: τ²
  tau: τ (process)
  walk: Step S.D. of log q, {{ index }}
  walk2: Step variance of log q{% if index %}, {{ index }}{% endif %}
  drift: q of {{ index }} in {{ year }}

posterior:
  period: "{{ range(facts.last_year - settings.reference_points.recent_years + 1, facts.last_year + 1) | years }}"
  mean: Mean
  median: Median
  lower: Lower {{ t.interval }}%
  upper: Upper {{ t.interval }}%
  catch: Catch in {{ year }}
  recent_catch: Mean catch, {{ t("posterior.period") }}
  f: F in {{ year }}
  recent_f: Mean F, {{ t("posterior.period") }}
  f_msy: Fmsy
  f_fmsy: F/Fmsy in {{ year }}
  recent_f_fmsy: Mean F/Fmsy, {{ t("posterior.period") }}
  msy: MSY
  k: K
  biomass: Biomass in {{ year }}
  recent_biomass: Mean biomass, {{ t("posterior.period") }}
  b_msy: Bmsy
  bmsy_k: Bmsy/K
  b_k: B/K in {{ year }}
  recent_b_k: Mean B/K, {{ t("posterior.period") }}
  b_bmsy: B/Bmsy in {{ year }}
  recent_b_bmsy: Mean B/Bmsy, {{ t("posterior.period") }}
  draws: Draws
  r_hat: Largest R-hat
  ess: Smallest effective size
  divergences: Divergences
  converged: Converged

label:
  msy: MSY
  r_hat: R-hat
  ess: Effective size
  role: Role
  first_year: First year
  not: "no"
  peels: Runs
  all_indices: All indices
  posterior: Posterior
  pooled: "{% if facts.base_cases | length > 1 %}Pooled{% else %}Median{% endif %}"
  draws: Posterior draws
  median_of: Median of {{ case | case }}
  case_name: "{{ case | case | opening }}{% if not facts.sampling[case].converged %} (not converged){% endif %}"
  kobe_period: "{% if recent %}Mean of {{ t('posterior.period') }}{% else %}{{ facts.last_year }}{% endif %}"
  standardised_residual: Standardised residual

figure:
  trajectories:
    caption: >-
      Medians of biomass, fishing mortality and their ratios{% if facts.base_cases | length > 1 %}, pooled and in each base case{% endif %}.
      Shading is the {{ t("term.level") }} interval.
    alt: Five panels of biomass, fishing mortality, B/Bmsy, F/Fmsy and B/K by year.
  trajectories_by_case:
    caption: Medians of biomass, fishing mortality and their ratios in each case.
    alt: Five panels by year, each with one line for each case.
  kobe_draws:
    caption: Posterior draws in the Kobe plot, with the probability of each quadrant.
    alt: Two clouds of points in the Kobe plot. The red quadrant has a probability of {{ value.p_red }} in the last year.
  posteriors:
    caption: Prior and posterior densities {{ t("format.of_case", case=subject) }}.
    alt: For each parameter, the posterior density as an area and the prior as a dashed line.
  standardised_residuals:
    caption: Residuals of the log indices {{ t("format.of_case", case=subject) }}, in standard deviations of their observation error.
    alt: For each index, its standardised residuals by year.

table:
  posterior_levels:
    note: >-
      {{ t("bsspm.unconverged", subject=subject) }}
    caption: >-
      Reference points and status {% if subject != "base" %}{{ t("format.of_case", case=subject) }}
      {% elif facts.base_cases | length > 1 %}over the pooled base cases{% endif %}.
  posterior_parameters:
    caption: Parameters {{ t("format.of_case", case=subject) }}.
    note: >-
      Each q is for biomass in {{ t("mass_unit." ~ facts.models[subject].unit) }}. {{ t("bsspm.unconverged", subject=subject) }}
  cases:
    caption: Indices and priors{% if facts.cases | length > 1 %} of each case{% endif %}.
    note: >-
      U is uniform and LU log-uniform between two limits. LN is lognormal, with its median and the standard deviation of its logarithm.
      IG is inverse gamma, with its shape and scale. An index shares b and has w = 1 unless stated. K and q are for biomass in
      {{ t("mass_unit." ~ settings.assessment.unit) }}.
  by_case:
    caption: MSY, and the state of the stock in {{ facts.last_year }}, in each case.
  convergence:
    caption: Convergence of the chains.
  mean_errors:
    caption: Mean error of each index.
  mohn:
    caption: Mohn’s ρ.

mass_unit: {g: grams, kg: kilograms, t: tonnes, thousand t: thousands of tonnes, ten thousand t: "units of 10,000 t"}
