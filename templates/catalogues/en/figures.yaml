# Captions are Markdown; alt texts are plain.
figure:
  summary:
    caption: >-
      Catch, biomass, {% if "recruits" in value %}recruitment{% else %}fishing mortality{% endif %}
      and the Kobe plot. The white circle is {{ facts.last_year }}.
      {% if value.biomass.lower is not none %}Shading marks {{ t('term.level') }} intervals.{% endif %}
    alt: >-
      Four panels that show the history of the stock. In {{ facts.last_year }} the catch was
      {{ value.catch }} and the biomass {{ value.biomass }}.
  growth:
    caption: Length and body weight at age.
    alt: Curves of length and of body weight against age.
  maturity:
    caption: >-
      Maturity at age{% if results.at_age("maturity").nunique().max() > 1 %}, as the mean of {{ facts.biology_years | years }}{% endif %}.
    alt: The percentage of mature fish at each age.
  catch_shares:
    caption: Shares of the catch in weight in {{ facts.last_year }}.
    alt: Horizontal bars that divide the catch of {{ facts.last_year }}, each with its percentage.
  catch:
    caption: Catch in weight. {{ t("fishery.year") }}
    alt: >-
      Bars of the yearly catch, which was highest in {{ value.catch.highest.year }} and lowest in
      {{ value.catch.lowest.year }}.
  catch_numbers_at_age:
    caption: Catch in number at age.
    alt: Bars of the number of fish caught each year, stacked by age.
  catch_at_age:
    caption: Catch in weight at age.
    alt: Bars of the weight caught each year, stacked by age.
  indices:
    caption: >-
      Abundance {% if settings.data.indices | length > 1 %}indices, each series{% else %}index,{% endif %}
      scaled to a mean of one.
    alt: Lines of the abundance indices by year.
  biomass:
    caption: >-
      Biomass (left) and {% if "exploitation_pct" in value %}exploitation rate{% else %}fishing
      mortality{% endif %} (right).
      {% if value.biomass.lower is not none %}Shading is the {{ t('term.level') }} interval.{% endif %}
    alt: >-
      Lines of biomass and fishing by year. Biomass was highest in {{ value.biomass.highest.year }}
      and lowest in {{ value.biomass.lowest.year }}.
  ssb:
    caption: >-
      Spawning biomass (left), and the {% if settings.data.releases %}wild {% endif %} recruits that
      each kilogram of it produced, by year of spawning (right).
    alt: Lines of spawning biomass and of recruits per spawning biomass by year.
  f_at_age:
    caption: Fishing mortality at age.
    alt: One line of fishing mortality by year for each age.
  mortality_sensitivity:
    caption: Biomass, SB and recruitment when natural mortality (M) is lowered or raised at every age.
    alt: Biomass, spawning biomass and recruits by year under other values of natural mortality.
  releases:
    caption: Number of hatchery fish released.
    alt: Bars of the number released each year, which peaked in {{ value.released.highest.year }}.
  spr:
    caption: Spawning per recruit as a percentage of that without fishing (%SPR).
    alt: A line of %SPR by year, which ends at {{ value.spr_pct }}.
  per_recruit:
    caption: >-
      Yield per recruit (left) and %SPR (right) against multiples of the current fishing mortality
      ({{ t("term.current_f") }}).
    alt: Curves of yield per recruit and %SPR against fishing mortality, with reference points marked.
  stock_recruit:
    caption: >-
      Spawning biomass and the recruits that it produced. The dotted lines should hold 90% of the
      {% if settings.data.releases %}wild {% endif %} recruitments. Labels are years of recruitment.
    alt: Points of recruits against spawning biomass, with the {{ t("curve." ~ settings.stock_recruit.curve) }} curve.
  kobe:
    caption: >-
      Kobe plot: {{ t("term.managed") }} and fishing mortality relative to their levels at MSY. The
      white circle is {{ facts.last_year }}{{ t("figure.region") }}.
    alt: &kobe >-
      The path of the stock through the four Kobe quadrants. It ends at
      {{ t("symbol.b_bmsy") }} = {{ value.b_bmsy }} and F/Fmsy = {{ value.f_fmsy }}.
  kobe_levels:
    caption: Kobe plot with the {{ t("term.proposed") }} target, limit and fishing ban levels.
    alt: *kobe
  untuned:
    caption: Cohort analysis with tuning (the base case) and without.
    alt: Biomass, spawning biomass and recruits by year, with and without tuning.
  index_fit:
    caption: >-
      Fit to the {{ t.index(subject) }}: through time (left), its residuals (centre), and against
      the estimate that it follows (right).
    alt: Observed and fitted values of the {{ t.index(subject) }}, and their residuals.
  retrospective:
    caption: >-
      Retrospective analysis {{ t("format.of_case", case=subject) }}. Each line is an assessment whose data end in the year that the legend
      gives.
    alt: Estimates by year from assessments that end in successively earlier years.
  yield_curve:
    caption: Mean catch by age against mean SB at equilibrium, with the reference points.
    alt: A dome of long-run catch against spawning biomass, stacked by age.
  harvest_rule:
    caption: >-
      The {{ t("term.proposed") }} harvest control rule, as fishing mortality (left) and as catch (right).
      {% if "ages" in facts %}The catch assumes the age composition at equilibrium.{% endif %}
    alt: Fishing mortality and catch rise from zero at the ban level; fishing mortality is flat above the limit.
  projection:
    caption: >-
      Projections {% if several_scenarios %}with {{ t.scenario(subject) }}, {% endif %}
      under {{ facts.advice.rule | rule }} and under {{ "f_current" | rule }}. Thick lines are
      {{ facts.centre }}s, shading is the {{ t.interval }}% prediction interval, and thin lines are single runs.
    alt: Past and projected values of the stock and its catch under two ways of fishing.
  region: >-
    {% if results.has("curves", curve="kobe_base") %}, and the grey area its {{ t('term.level') }} region{% endif %}
  effort:
    caption: Fishing effort.
    alt: Lines of fishing effort by year.
  kobe_by_case:
    caption: Kobe plot of each base case, with the {{ t('term.level') }} region of {{ facts.last_year }}.
    alt: The path of the stock through the Kobe quadrants, once for each base case.
  status_by_case:
    caption: B/Bmsy and F/Fmsy in each base case, with {{ t('term.level') }} intervals.
    alt: Lines of relative biomass and fishing mortality by year for each base case.
  production:
    caption: >-
      Surplus production against biomass (left) and by year (right). Shading is the {{ t('term.level') }} interval.
    alt: A dome of surplus production against biomass, and a line of surplus production by year.
  index_and_biomass:
    caption: Biomass with its {{ t('term.level') }} interval, and each index divided by its catchability.
    alt: A line of biomass by year, with the scaled indices as points around it.
  biomass_change:
    caption: The change in biomass from each year to the next, and what caused it.
    alt: Stacked bars of production, catch and process error by year, with a line for their sum.
  priors:
    caption: Priors and the estimates that came from them, as densities on a logarithmic scale.
    alt: For each parameter with a prior, the curves of the prior and of the estimate.
  residuals:
    caption: >-
      One-step-ahead residuals {{ t("format.of_case", case=subject) }}: through time (left), their
      autocorrelation with 95% limits (centre), and against the normal distribution (right).
    alt: Three panels of residual checks for the catch and for each index.
  draws:
    caption: A sample of the true stocks that were drawn for the projections.
    alt: Points of growth rate against shape, and of MSY against carrying capacity.
  projection_by_case:
    caption: >-
      Projections under {{ facts.advice.rule | rule }}, by the base case that the true stock was drawn from.
      Lines are medians, and shading is the {{ t.interval }}% prediction interval.
    alt: Projected biomass, fishing mortality and catch for each base case.
  index_fits:
    caption: The indices and the fits to them{% if "ridge" in facts %}, without the ridge penalty, with it, and with λ near one{% endif %}.
    alt: For each index, its observed values by year and the fitted lines.
  index_residuals:
    caption: Log residuals of the indices.
    alt: For each index, its residuals by year.
  ridge_search:
    caption: >-
      The search for the ridge penalty. Lower is better. A gap is a penalty under which the analysis or one
      of its retrospective runs failed.
    alt: The retrospective error over the coarse and the fine grid of penalties, with the chosen one marked.
  leave_one_out:
    caption: The assessment with each index left out in turn.
    alt: Biomass, spawning biomass and recruits by year, without each index.
  profile:
    caption: >-
      Profile of the objective over F in {{ facts.last_year }}. The narrower a valley, the better that F is
      determined.
    alt: Valleys of the objective against terminal fishing mortality.
  jitter:
    caption: Where the searches from random starting values ended.
    alt: Points of the objective against the last year's spawning biomass.
  bootstrap:
    caption: Estimates with their 90% bootstrap intervals.
    alt: Biomass, spawning biomass, recruits and fishing mortality by year, with shaded intervals.
  survey:
    caption: The regression that gives the size of the recent year classes.
    alt: Estimated abundance against the survey, with the regression line and the recent year classes.
  widrig:
    caption: Total mortality against fishing effort. The line meets the vertical axis at M.
    alt: Points of mean total mortality against effort, with a regression line.
  sensitivity:
    caption: The sensitivity cases.
    alt: Biomass, spawning biomass and recruits by year in each sensitivity case.
  alternatives:
    caption: Mean SB and catch under each alternative, with {{ facts.advice.rule | rule }} where the rule applies.
    alt: Lines of projected mean spawning biomass and catch for each alternative.
