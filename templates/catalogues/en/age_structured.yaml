# Sentences for models with numbers at age. Markdown.
age:
  summary_recruits: >-
    {% if settings.data.releases %}Wild recruitment{% else %}Recruitment{% endif %} at age {{ facts.ages[0] }} has
    ranged from {{ value.wild_recruits.lowest }} to {{ value.wild_recruits.highest }} fish.
    {% if "released" in value %}The stock is also enhanced with hatchery fish, of which
    {{ value.released }} were released in {{ value.released.year }}.
    {{ t("age.contribution") }}{% endif %}
  contribution: >-
    {% if "contribution_pct" in value %}
    Hatchery fish made up {{ value.contribution_pct }} of the recruits of {{ value.contribution_pct.year }}
    {%- if "release_survival" in value and value.release_survival.year == value.contribution_pct.year %},
    and their survival from release to recruitment was {{ value.release_survival }}{% endif %}.
    {% endif %}
  biomass: >-
    Biomass {{ t("story", series=value.biomass.all) }} ({{ ref.figure.biomass }}, {{ ref.table.history }}).
    SB {{ t("story", series=value.ssb.all) }} ({{ ref.figure.ssb }}). It has made up between
    {{ value.ssb_share_pct.lowest | number }}% and {{ value.ssb_share_pct.highest | number }}% of the
    biomass, and {{ value.ssb_share_pct | number }}% in {{ facts.last_year }}.
  recruits: >-
    {% if settings.data.releases %}Wild recruitment{% else %}Recruitment{% endif %} at age {{ facts.ages[0] }}
    {{ t("story", series=value.wild_recruits.all) }}.
    {% if facts.last_estimated_recruits < facts.last_year %}Recruitment after
    {{ facts.last_estimated_recruits }} is assumed rather than estimated.{% endif %}
  fishing: >-
    {% set by_age = results.at_age("f").mean() %}
    Averaged over the years, fishing mortality (F) was highest at age {{ by_age.idxmax() | age }}
    ({{ by_age.max() | number(2) }}) and lowest at age {{ by_age.idxmin() | age }}
    ({{ by_age.min() | number(2) }}; {{ ref.figure.f_at_age }}). The exploitation rate, which is catch
    over biomass, has ranged from {{ t("range", series=value.exploitation_pct) }}, and was
    {{ value.exploitation_pct }} in {{ facts.last_year }}.
  mortality_sensitivity: >-
    {% for case in ("m_low", "m_high") if results.has("timeseries", case=case) %}
    {% set other = value.of_case(case) %}
    With {% if loop.first %}natural mortality (M){% else %}M{% endif %} {{ (100 * settings.diagnostics.natural_mortality_change) | exact }}%
    {% if case == "m_low" %}lower{% else %}higher{% endif %},
    {% if loop.first %}biomass, SB and recruitment in {{ facts.last_year }}{% else %}they{% endif %} become
    {{ (100 * other.biomass / value.biomass) | number }}%, {{ (100 * other.ssb / value.ssb) | number }}% and
    {{ (100 * other.recruits / value.recruits) | number }}%
    {%- if loop.first %} of the base case ({{ ref.figure.mortality_sensitivity }}){% endif %}.
    {% endfor %}
  releases: >-
    {% set recent = value.hatchery_recruits.all[-5:] %}
    {% if "released" in value %}
    The number of fish released {{ t("story", series=value.released.all, legs=3) }} ({{ ref.figure.releases }}).
    {{ t("age.contribution") }}{% endif %} The number of hatchery recruits has ranged from
    {{ t("range", series=value.hatchery_recruits) }}, and averaged
    {{ ((recent | sum) / (recent | length)) | amount("recruits") }} in {{ recent[0].year }}–{{ recent[-1].year }}
    {%- if "released" in value %} ({{ ref.table.releases }}){% endif %}.
  spr: >-
    The %SPR is the spawning biomass per recruit that a year’s fishing leaves, as a percentage of that
    without fishing; the lighter the fishing, the higher it is. It has ranged from
    {{ t("range", series=value.spr_pct) }}, and was {{ value.spr_pct }} in {{ facts.last_year }}
    ({{ ref.figure.spr }}). Fmsy corresponds to {{ value.spr_pct_msy }}.
  current_f: >-
    {% set years = settings.reference_points.current_f_years | years %}
    The current F ({{ t("term.current_f") }})
    {% if settings.reference_points.selectivity or (settings.reference_points.adopted and settings.reference_points.adopted.f_msy) %}
    has the selectivity behind Fmsy, scaled to leave the same %SPR as the mean F of {{ years }}
    {% else %}is the mean F at age of {{ years }}{% endif %} ({{ value.spr_pct_current }} SPR).
  per_recruit: >-
    {% set points = results.table("reference_points", case="multiple_of_current_f") %}
    {{ t("age.current_f") }} It is
    {% for side, rows in (("above", points[points["estimate"] < 1]), ("below", points[points["estimate"] >= 1])) if rows | length %}
    {% if not loop.first %}and {% endif %}{{ side }}
    {% for point in rows["quantity"] %}
    {%- if loop.last and not loop.first %} and {% elif not loop.first %}, {% endif %}{{ t("label.f_point", point=point) }}
    {%- endfor %}{% if not loop.last %},{% endif %}
    {% endfor %} ({{ ref.figure.per_recruit }}, {{ ref.table.per_recruit }}).
  stock_recruit: >-
    {% set sr = settings.stock_recruit %}
    {% set fits = results.table("stock_recruit") %}
    {% set gap = fits[fits["chosen"]]["aicc"].item() - fits["aicc"].min() %}
    {% set years = facts.stock_recruit_years | join("-") | years %}
    The advice rests on a {{ t("curve." ~ sr.curve) }} curve
    {% if settings.data.releases %}for wild recruits, {% endif %} fitted by {{ t("loss." ~ sr.loss) }}
    {% if sr.loss == "least_absolute" %}deviations {% endif %} on logarithms
    {% if sr.autocorrelation == "none" %}without{% else %}with{% endif %} autocorrelation in the residuals
    ({{ ref.figure.stock_recruit }}).
    {% if sr.adopted %}Its parameters are those adopted{% if sr.adopted.by %} by {{ sr.adopted.by | text }}{% endif %}.
    {{ ref.table.stock_recruit }} sets them beside a refit to this assessment’s recruits of {{ years }},
    which is shown for comparison only.
    {% elif sr.regime %}It was fitted to the recruits of {{ sr.regimes[sr.regime] | map("years") | listed }}, the regime
    that is taken to continue ({{ ref.table.stock_recruit }}).
    {% else %}It was fitted to the recruits of {{ years }} ({{ ref.table.stock_recruit }}).{% endif %}
    {% if sr.regimes and not sr.regime %}Curves for the separate regimes are shown beside it.{% endif %}
    Among the {{ fits | length }} fits of {{ ref.table.stock_recruit_fits }}, this kind of curve
    {% if gap < 0.05 %}has the lowest AICc{% else %}has an AICc {{ gap | number(1) }} above the lowest{% endif %}.
  biology_note: >-
    {% if results.at_age("weight").nunique().max() > 1 or results.at_age("maturity").nunique().max() > 1
    or results.at_age("natural_mortality").nunique().max() > 1 %}
    These vary by year; the table gives their means in {{ facts.biology_years | years }}.{% endif %}
  hatchery_method: >-
    {% set assumed = settings.data.releases.assumed_contribution_pct %}
    The contribution rate $c_y$ is the share of hatchery fish among the recruits of year $y$.
    {% if assumed is not none %}Where it was not measured, it is taken to be {{ assumed | exact }}%.{% endif %}
    With $H_y$ fish released in year $y$, hatchery recruits $R^{\mathrm{H}}$, wild recruits
    $R^{\mathrm{W}}$ and survival to recruitment $s$ are as follows.
  per_recruit_method: >-
    Yield per recruit (YPR) and spawning biomass per recruit (SPR) follow one recruit through its life.
    $S_a$ is its chance of reaching age $a$, and every age beyond the plus group has that group’s parameters.
    {% if settings.data.catch_weight %}$W^{C}_a$ is the body weight of fish in the catch.{% endif %}
  f_ratio_method: >-
    Selectivity changes from year to year, so F is compared with Fmsy through %SPR. If $k$ times a
    year’s F at age leaves the same %SPR as Fmsy, then F/Fmsy is $1/k$ for that year. Fmax gives the
    highest YPR, and at F0.1 the slope of the YPR curve is a tenth of that at the origin.
  msy_method: >-
    {% set again = value.of_case("simulated") %}
    To estimate the levels, the stock was simulated {{ facts.runs.msy | number }} times for
    {{ facts.msy_years }} years at a constant F, with random recruitment and the parameters of
    {{ ref.table.msy_settings }}. Fmsy gives the highest mean catch in the last year. That catch is
    {{ again.msy }} (Monte Carlo standard error {{ again.msy_error | number(figures=2) }} t), from a mean SB of
    {{ again.b_target }} ({{ again.b_target_error | number(figures=2) }} t).
  yield_curve: >-
    {{ ref.figure.yield_curve }} divides the equilibrium catch by age. The largest share by weight comes from
    age {{ facts.leading_age.msy | age }} at the target
    {% if "overfished" in facts.leading_age %}, and from age {{ facts.leading_age.overfished | age }} at the limit{% endif %}.
  recovery: >-
    {% set asked = settings.reference_points.recovery %}
    The ban level comes from a simulation of recovery. The stock starts at a candidate SB, with the age
    composition, biology and selectivity of a past year drawn at random, and is fished under the harvest control
    rule with that candidate as its ban level. Each candidate and β was run {{ facts.runs.recovery | number }} times
    ({{ ref.table.recovery }}). With β = {{ asked.beta | exact }}, the lowest candidate that exceeds the target after
    {{ asked.years }} years with a probability of at least {{ (100 * asked.probability) | exact }}% is
    {{ value.of_case("simulated").b_ban }}.
  sensitivity: >-
    {% set found = namespace(ssb=[], target=[]) %}
    {% for case in settings.sensitivity if results.has("timeseries", case=case) %}{% set v = value.of_case(case) %}
    {% set found.ssb = found.ssb + [v.ssb] %}
    {% if "b_target" in v %}{% set found.target = found.target + [v.b_target] %}{% endif %}
    {% endfor %}
    Each sensitivity case changes the settings and repeats the calculation up to the reference points
    ({{ ref.figure.sensitivity }}, {{ ref.table.sensitivity }}).
    {% if found.ssb | length > 1 %}Across the cases, SB in {{ facts.last_year }} lies between {{ found.ssb | min }} and
    {{ found.ssb | max }}{% if found.target | length > 1 %}, and SBmsy between {{ found.target | min }} and
    {{ found.target | max }}{% endif %}.{% endif %}
  projection_settings: >-
    {% set waiting = range(facts.last_year + 1, facts.management_start) | list %}
    The stock was carried forward from its numbers at age in {{ facts.last_year }} to
    {{ settings.projection.last_year }}, with recruitment drawn around the stock-recruit curve
    ({{ ref.section.projection_methods }}). Recruitment is the only uncertainty considered.
    {% if waiting %}Fishing in {{ waiting | years }} is at the {{ "f_current" | rule }}, and the
    {% else %}The{% endif %} harvest control rule applies from {{ facts.management_start }}.
    {% for name in scenarios if t("alternatives.terms", name=name) %}
    {% if several_scenarios %}With {{ t.scenario(name) }}, {{ t("alternatives.terms", name=name) }}.
    {% else %}{{ t("alternatives.terms", name=name) | opening }}.{% endif %}
    {% endfor %}
  projection_recruits: >-
    Recruits $R_y$ come from the SB of year $y - r$. 
    {% if settings.stock_recruit.deviations == "resample" %}The deviation $\varepsilon_y$ is drawn from the curve’s log
    residuals, and dividing by the mean $\bar{E}$ of their exponentials makes the curve the long-run mean.
    {% else %}The deviation $\eta_y$ is normal with
    standard deviation $\sigma$, and the last term in the exponent makes the curve the long-run mean.{% endif %}
    {% if value.sr_rho %}The series $\varepsilon_y$ starts from the residual of
    {% if settings.data.releases %}{{ settings.projection.last_residual }} {% endif %} recruitment in {{ facts.last_year }}.{% endif %}
    {{ ref.table.stock_recruit }} gives the parameters.
  projection_survival: >-
    Older fish are the survivors of the year before, and the plus group keeps its own.
  projection_rule: "From {{ facts.management_start }}, F follows the harvest control rule."
  projection_catch: >-
    The catch in number is given below. Catch in weight, biomass and SB follow from the body weight and
    maturity of {{ ref.table.projection_settings }}.

mortality:
  overview: >-
    {% set values = results.table("mortality") %}
    {% set constant = values[values["age"].isna()]["value"] %}
    The assessment assumes M rather than estimating it. {{ ref.table.mortality }} compares it with other estimates.
    {% if constant | length > 1 %}Those that give one value for all ages range from {{ constant.min() | number(2) }} to
    {{ constant.max() | number(2) }}.{% endif %}
  regression: >-
    {% set asked = settings.mortality_estimates.widrig %}
    Widrig’s method reads total mortality Z from the fall in a cohort’s catch per unit of effort
    ({{ ref.table.total_mortality }}), and regresses it on effort; the intercept is M ({{ ref.figure.widrig }}). Each
    pair of years is set against
    {{ {"earlier": "the effort of the earlier", "later": "the effort of the later", "both": "their mean effort"}[asked.effort_of] }}
    {% if asked.leave_out %}, and {% if asked.leave_out | length > 1 %}the pairs that start{% else %}the pair that starts{% endif %}
    in {{ asked.leave_out | years }} {% if asked.leave_out | length > 1 %}are{% else %}is{% endif %} left out{% endif %}.
    The estimate is {{ value.widrig_m | number(2) }}, with a standard error of {{ value.widrig_error | number(2) }}.
  # Plain text.
  assumed: Assumed
  widrig: Widrig
  hoenig: Hoenig
  pauly: Pauly, at {{ temperature }} °C
  chen_watanabe: Chen and Watanabe
  gislason: Gislason
