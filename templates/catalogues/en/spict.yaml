# Sentences on the state-space surplus production model. Markdown.
spict:
  one_line: >-
    a state-space surplus production model
    {%- if facts.base_cases | length > 1 %}, merging {{ facts.base_cases | length | spelt }} base cases{% endif %}
  summary: >-
    In {{ facts.last_year }} the biomass was {{ value.biomass }} (90% confidence interval
    {{ value.biomass.lower }} to {{ value.biomass.upper }}) and fishing mortality was
    {{ t("format.estimate", v=value.f) }}. Brackets hold such intervals throughout this report.
  indices: >-
    {% for index in settings.assessment.tuning %}
    {% set years = results.table("index_fit", case=facts.base_cases[0], index=index)["year"].tolist() %}
    {% if loop.last and not loop.first %} and {% elif not loop.first %}, {% endif %}
    the {{ t.index(index) }} of {{ years | years }}
    {% endfor %}
  overview: >-
    {% set cases = facts.base_cases %}
    The stock was assessed with SPiCT, a Pella-Tomlinson surplus production model in state-space form
    [@pedersen2017]. It was fitted to the catch of {{ facts.first_year }}–{{ facts.last_year }} and to
    {{ t("spict.indices") }}.
    {% if cases | length > 1 %}There are {{ cases | length | spelt }} base cases, {{ cases | map("case") | listed }},
    which differ in their assumptions and are given equal weight.{% endif %}
    Results are medians and 90% intervals of {{ facts.runs.draws | number }} draws from the
    {% if cases | length > 1 %}fits{% else %}fit{% endif %}.
    {{ ref.section.flow }} outlines the steps, and {{ ref.section.methods }} gives the equations.
  biomass: >-
    Biomass {{ t("story", series=value.biomass.all) }} ({{ ref.figure.biomass }},
    {{ ref.table.estimates_base }}). Fishing mortality (F) {{ t("story", series=value.f.all) }}.
  biomass_by_case: >-
    The biomass in {{ facts.last_year }} was
    {% for case in facts.base_cases %}
    {% if loop.last %} and {% elif not loop.first %}, {% endif %}
    {{ t("format.estimate", v=value.of_case(case).biomass) }} in {{ case | case }}
    {% endfor %}, with F of
    {% for case in facts.base_cases %}
    {% if loop.last %} and {% elif not loop.first %}, {% endif %}
    {{ t("format.estimate", v=value.of_case(case).f) }}
    {% endfor %}.
  production: >-
    Surplus production is the change in biomass plus the catch. Its curve ({{ ref.figure.production }})
    is set by the intrinsic growth rate $r$, the carrying capacity $K$ and the shape parameter $n$.
    {% for case in facts.base_cases %}{% set v = value.of_case(case) %}
    {% if loop.length > 1 %}In {{ case | case }}, {% else %}Here {% endif %} $r$ is {{ t("format.estimate", v=v.r) }}, $K$ is
    {{ t("format.estimate", v=v.k) }} and $n$ is {{ t("format.estimate", v=v.n) }}.
    {% endfor %}
    Fmsy is {{ t("format.estimate", v=value.f_msy) }}.
  state: >-
    Biomass $B_t$ grows by its surplus production, is fished at the rate $F_t$, and is disturbed by process
    error of size $\sigma_B$. The logarithm of fishing mortality is a random walk
    {%- if settings.data.catch.quarters %}, apart from a fixed factor $S_t$ for each quarter{% endif %}.
    $W_t$ and $V_t$ are Brownian motions. The equations are solved for $\ln B_t$ in steps of
    {% if settings.assessment.steps_per_year == 1 %}one year{% else %}1/{{ settings.assessment.steps_per_year }} of a year{% endif %}.
  observation: >-
    Index $I_i$ follows the biomass with catchability $q_i$, and $C_t$ is the catch of a period of length $\Delta$.
    Both have lognormal errors.
  deterministic: >-
    Without process error, MSY and the biomass and fishing mortality that give it are as follows.
  stochastic: "Process error changes them, approximately, to these."
  kind: >-
    {% set kind = settings.reference_points.kind %}
    {% if kind == "auto" %}The approximation is unstable unless $n$ exceeds one, so it is used only for
    estimates and draws in which it does.
    {% set stochastic = facts.stochastic | items | selectattr(1) | map("first") | list %}
    {% if not stochastic %}The point estimates all use the deterministic values.
    {% else %}The point estimates of {{ stochastic | map("case") | listed }} use it.{% endif %}
    {% else %}This assessment uses the {{ kind }} values.{% endif %}
  data: >-
    The parameters maximise the likelihood times the priors, with biomass and F integrated out by the
    Laplace approximation. {{ ref.table.parameters }} gives the priors, the fixed values and the estimates.
    {% for index, use in settings.assessment.tuning.items() %}
    {% if use.scale_to_mean %}The {{ t.index(index) }} was divided by its mean before fitting.{% endif %}
    {% if use.timing %}The {{ t.index(index) }} is observed {{ use.timing | exact }} of the way through the year.{% endif %}
    {% endfor %}
  surviving: >-
    Biomass $B_y$ from a cohort analysis includes that year’s growth and recruits, which the biomass of a
    production model does not. It was therefore converted to the biomass $D$ that survives the year, with
    {% for name, index in settings.data.indices.items() if index.from_vpa %}
    {% if not loop.first %}and {% endif %} $M = {{ index.from_vpa.natural_mortality | exact }}$ and
    $k = {{ index.from_vpa.multiplier | exact }}$ for the {{ t.index(name) }}
    {% endfor %}.
  convergence: >-
    {% if facts.base_cases | length > 1 %}Each case{% else %}The model{% endif %} was fitted from
    {{ facts.starts | spelt }} starting points and reached a maximum at which every parameter is determined
    ({{ ref.table.checks }}).
    {% if drawn("priors") %}{{ ref.figure.priors }} shows how far the data moved the priors.{% endif %}
    {{ ref.figure.index_and_biomass }} sets the
    {% if settings.assessment.tuning | length > 1 %}indices{% else %}index{% endif %} against the biomass.
  residuals: >-
    {% set failed = results.warnings | selectattr("code", "eq", "residual_test") | list %}
    {% set shown = results.distinct("residuals", "case") %}
    {% if shown %}
    A one-step-ahead residual compares an observation with its prediction from the earlier ones
    ({% for case in shown %}{{ ref.figure["residuals_" ~ case] }}{% if not loop.last %}, {% endif %}{% endfor %}).
    The residuals were tested for bias, normality and autocorrelation.
    {% if not failed %}No test is significant at the 5% level.
    {% elif failed | length == 1 %}One test is significant at the 5% level.
    {% else %}{{ failed | length | spelt | opening }} tests are significant at the 5% level.{% endif %}
    {% endif %}
  change: >-
    {% set name = "change_" ~ facts.base_cases[0] %}
    {{ ref.figure.biomass_change }} splits each year’s change in biomass into its causes.
    {% if facts.base_cases | length > 1 %}In {{ facts.base_cases[0] | case }}, their{% else %}Their{% endif %}
    mean sizes are {{ results.curve(name, "production").abs().mean() | amount("biomass") }} for production,
    {{ results.curve(name, "catch").mean() | amount("biomass") }} for catch and
    {{ results.curve(name, "process_error").abs().mean() | amount("biomass") }} for process error.
  merging: >-
    {% set count = facts.base_cases | length %}
    The logarithms of the parameters and of every year’s biomass and F were drawn together from the
    normal distribution given by the curvature of the likelihood,
    {{ (facts.runs.draws // count) | number }} times{% if count > 1 %} for each case{% endif %}. Reference points and ratios were worked out
    for each draw, and the results are their median and 5th and 95th percentiles. The Monte Carlo standard
    error of Bmsy is {{ value.b_msy_error | number(figures=2) }} t.
    {% if count > 1 %}{{ ref.figure.kobe_by_case }} and {{ ref.figure.status_by_case }} show the cases
    separately, as do the tables below, with intervals from the delta method.{% endif %}
  levels: >-
    The levels are estimated anew in each assessment, and are as uncertain as the model. {{ ref.table.levels }}
    gives their intervals, and the fishing that would hold the stock at each.
  projection_settings: >-
    {% set waiting = range(facts.last_year + 1, facts.management_start) | list %}
    The projections run to {{ settings.projection.last_year }} and imitate management as it would be
    practised ({{ ref.section.projection_methods }}). In each run a true stock is drawn from the
    assessment. Every year the model is fitted again to the data that this stock has produced, and the
    harvest control rule turns that estimate into a catch. The results therefore include the uncertainty of the
    parameters, process error, and the error of future assessments.
    {% if waiting %}Fishing in {{ waiting | years }} is at each run’s {{ "f_current" | rule }}, and the
    {% else %}The{% endif %} rule applies from {{ facts.management_start }}. Each run is judged against the
    reference points of its own true stock.
  true_stocks: >-
    {% set excluded = facts.closed_loop.excluded %}
    The true stocks are draws of the parameters and of the past biomass and F
    {%- if facts.base_cases | length > 1 %}, in equal numbers from each base case{% endif %} ({{ ref.figure.draws }}).
    A draw is replaced if it collapses within 2,000 years without any fishing;
    {% if excluded == 0 %}none did{% elif excluded == 1 %}one did{% else %}{{ excluded | number }} did{% endif %}.
    Each stock moves forward in steps of length $h$.
  loop: >-
    {% set lag = facts.management_start - facts.last_year %}
    {% set rows = results.table("index_fit", case=facts.base_cases[0], year=facts.last_year) %}
    To set the ABC of year $y$, {% if facts.base_cases | length > 1 %}every base case{% else %}the model{% endif %}
    is fitted to the data up to year $y - {{ lag }}$. Past indices are as observed, and catches carry their
    observation error.
    {% if rows | length %}The {{ rows["index"].tolist() | map("index_name") | listed }}
    {% if rows | length > 1 %}continue{% else %}continues{% endif %} into the future, with error.
    {% else %}No index continues into the future.{% endif %}
    Each fit is carried forward to year $y$ with $\varepsilon$ at its mean, taking the ABCs already set, and the rule below
    is applied with that fit’s own reference points.
    {% if facts.base_cases | length > 1 %}The ABC is the mean of the resulting catches.{% endif %}
  loop_counts: >-
    {% set counts = facts.closed_loop %}
    The true stock then yields the ABC, unless that would need an F above {{ settings.projection.f_cap | exact }}
    times its Fmsy. If a fit does not converge, the previous ABC is used again. Of
    {{ counts.refits | number }} fits,
    {% if counts.failed_refits %}{{ counts.failed_refits | number }} did not converge, so that
    {{ counts.reused_abcs | number }} {% if counts.reused_abcs == 1 %}ABC was{% else %}ABCs were{% endif %} carried over.
    {% else %}all converged.{% endif %}
    {% if drawn("projection_by_case") %}{{ ref.figure.projection_by_case }} separates the runs by the case that
    they were drawn from.{% endif %}
  share_levels: >-
    A level such as B0.6msy is the lower of the two equilibrium biomasses that yield that share of MSY.
    The equilibrium under a constant F is given below; its last factor is left out where the deterministic
    reference points apply.

# Plain text.
check:
  starts_agreeing: Starting points, of {{ facts.starts }}, that reached the same maximum
  largest_error: Largest standard error of the logarithm of a parameter (at most 1.5)
  b_span: Upper over lower limit of B/Bmsy in {{ facts.last_year }} (at most 10)
  f_span: Upper over lower limit of F/Fmsy in {{ facts.last_year }} (at most 10)
  bias: "{{ t.series(series) | opening }}: p for bias (Student’s t)"
  normality: "{{ t.series(series) | opening }}: p for normality (Shapiro-Wilk)"
  autocorrelation: "{{ t.series(series) | opening }}: p for autocorrelation (Ljung-Box)"
