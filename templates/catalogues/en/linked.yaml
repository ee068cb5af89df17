# SAM, the catch-at-age model and the Kalman cohort analysis. Markdown.
linked:
  overview: >-
    {% set count = settings.assessment.tuning | length %}
    Numbers and fishing mortality at age in {{ facts.first_year }}–{{ facts.last_year }} were estimated by
    {{ t(settings.model ~ ".one_line") }}, from the catch at age and {{ count | spelt }} abundance
    {% if count == 1 %}index{% else %}indices{% endif %}.
    {% if value.biomass.lower is not none %}SB in {{ facts.last_year }} has a 90% confidence interval of {{ value.ssb.lower }} to
    {{ value.ssb.upper }}. The reference points and projections start from the estimates, and leave out this uncertainty.{% endif %}
    {{ ref.section.flow }} outlines the steps, and {{ ref.section.methods }} gives the equations.
  indices: >-
    Index $k$ follows $X_k$, the numbers, biomass or SB of its ages at its time of year, with catchability $q_k$ and exponent $b_k$
    ({{ ref.table.index_fit }}).
  fit: >-
    {% set rows = results.table("index_fit", case="base") %}
    {% set worst = rows.loc[rows["residual"].abs().idxmax()] %}
    {{ ref.table.index_fit }} gives the fit to the indices. The largest log residual is {{ worst.residual | number(2) }}, for the
    {{ t.index(worst["index"]) }} in {{ worst.year }}.
    {% if drawn("catch_residuals") %}{{ ref.figure.catch_residuals }} shows those of the catch at age.{% endif %}
    {% if "smoothing_pct" in value %}Smoothing changed the total numbers by between {{ value.smoothing_pct.lowest }} and
    {{ value.smoothing_pct.highest }}.{% endif %}

sam:
  one_line: SAM, a state-space model with ages
  states: >-
    {% set s = settings.assessment %}
    The logarithms of numbers $N$ and of fishing mortality $F$ at age $a$ in year $y$ are unobserved states. The oldest age is a plus
    group. The process error $\eta$ is normal, with a standard deviation that is
    {% if s.process_sd == "estimate" %}estimated{% else %}fixed at {{ s.process_sd | exact }}{% endif %}. The steps $\xi$ are normal and
    {{ {"none": "independent", "equal": "equally correlated between all ages", "ar1": "less correlated the further apart their ages are"}[s.f_correlation] }}.
    Log recruitment {% if s.recruitment == "random_walk" %}is a random walk{% else %}varies about a {{ t("curve." ~ s.recruitment) }} curve{% endif %}.
  catch: The catch at age is lognormal about Baranov’s equation.
  estimation: >-
    The states were integrated out by the Laplace approximation, and the parameters estimated by maximum likelihood
    ({{ ref.table.model_parameters }}). Intervals are by the delta method on logarithms.
    {% if "ssb_at_spawning" in value %}SB in this report, and so in the advice, is that at the start of the year. At spawning time it was
    {{ t("format.estimate", v=value.ssb_at_spawning) }} in {{ facts.last_year }}.{% endif %}

catch_at_age:
  one_line: a separable statistical catch-at-age model
  states: >-
    {% set s = settings.assessment %}
    Cohorts run forward without process error, and the oldest age is a plus group. Fishing mortality is a level $f_y$ for each year times a
    selectivity $s_a$ that does not change, and is one from age {{ s.flat_from if s.flat_from is not none else facts.ages[-2] }} on. Log recruitment is normal about a
    Beverton-Holt curve of steepness {{ s.steepness | exact }}, with a standard deviation of {{ s.recruitment_sd | exact }}.
  catch: >-
    The catch at age follows Baranov’s equation. Its total weight is observed with a lognormal error of
    {{ settings.assessment.catch_sd | exact }}, and its composition as a multinomial sample of {{ settings.assessment.sample_size | exact }} fish a year.
  estimation: >-
    The estimates maximise the likelihood, penalised by the recruitment deviations. Intervals are by the delta method on logarithms, and take
    the stated variances as known.

kalman_cohort:
  one_line: cohort analysis with Kalman-smoothed total numbers
  cohorts: >-
    Numbers $N$ at age $a$ in year $y$ are worked back from the catch $C$ by Pope’s equation [@pope1972], with one F for the two oldest ages.
    The last year has the mean selectivity of the {{ settings.assessment.selectivity_years | spelt }} before it. Its level of F gives the best fit to
    the indices, each of which is proportional to what it follows and has normal errors.
  smoothing: >-
    The total number $T$ differs from the sum over ages by an error that the survivors, a share $\phi$ of the fish, carry into the next year.
    Each year adds a normal error $\eta$ of {{ (100 * settings.assessment.process_cv) | exact }}% of that sum. A Kalman filter and smoother estimate
    $T$ from the indices.
  assumptions: >-
    Each year’s numbers at age are then scaled to $T$, and F is that which takes the catch from them. The idea is that of the model KAFKA, but
    the choices above are this implementation’s own, and its results need not be that model’s.

heading:
  sam: The state-space model
  catch_at_age: The catch-at-age model
  kalman_cohort: Cohort analysis and smoothing

flow:
  linked: "**{{ t(settings.model ~ '.one_line') | opening }}** ({{ ref.section.methods }})"

warning:
  parameter_at_limit: >-
    {% if kind == "rho" %}The correlation of F between ages is estimated at its limit.
    {% elif kind == "sr_b" %}The data do not determine the shape of the model’s own stock-recruit curve.
    {% else %}The error in {{ {"sd_f": "F", "sd_n": "survival", "sd_catch": "the catch", "sd_index": "an index", "sd_recruits": "recruitment"}[kind] }}
    is estimated at nearly zero, so the intervals may be too narrow.{% endif %}
  catch_estimated: >-
    Some catches at age are missing or zero in {{ years | years }}. The model left them out, and this report shows its estimates in their place.

parameter:
  exponent: b of {{ index }}
  sd_f: S.D. of a step in log F, ages from {{ age }}
  sd_n: S.D. of the process error, ages from {{ age }}
  sd_catch: S.D. of the log catch, ages from {{ age }}
  sd_recruits: S.D. of log recruitment
  f_correlation: Correlation of the steps in log F

label:
  ssb_at_spawning: SB at spawning
  f_bar: F at {{ settings.assessment.mean_f_ages | replace("-", "–") }}

definition:
  ssb_at_spawning: spawning biomass after the mortality that comes before spawning
  f_bar: fishing mortality as a mean over the stated ages
  smoothing_pct: the change that smoothing made to the total numbers
  unfished_recruits: recruitment without fishing, on the model’s own curve

figure:
  catch_residuals:
    caption: Log residuals of the catch at age. Red marks more fish than the model expected.
    alt: A grid of years by ages, coloured by the residual of the catch.

table:
  model_parameters:
    caption: Variance parameters. One that ages share is listed under the youngest of them.
