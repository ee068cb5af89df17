# Sentences on projections, for any model. Markdown.
projection:
  precision: >-
    {% set runs = facts.runs.projection %}
    {% set centre = value.projected("mean_" ~ managed, value.target_year) %}
    Each rule was run {{ runs | number }} times, and all rules met the same random numbers. The Monte
    Carlo standard error is at most {{ (50 / runs ** 0.5) | number(1) }} percentage points for a probability,
    and {{ (100 * value.projected("error_" ~ managed, value.target_year) / centre) | number(figures=1) }}% for mean
    {{ t("term.managed") }} in {{ value.target_year }} under {{ facts.advice.rule | rule }}.
  rule: >-
    The rule sets each year’s fishing mortality from that year’s {{ t("term.managed") }}
    [@fra2022rules]. Above the limit reference point it is Fmsy times an adjustment coefficient β.
    Below the limit it falls in a straight line, and reaches zero at the fishing ban level.
    {{ ref.figure.harvest_rule }} shows the rule with {{ facts.advice.rule | rule }}.
  criterion: >-
    {% if criterion == "ever_below_limit" %}at most {{ (100 * threshold) | exact }}% of falling below
    the limit at any time up to {{ value.target_year }}
    {% else %}at least {{ (100 * threshold) | exact }}% of exceeding the {{ criterion[6:] }} in
    {{ value.target_year }}{% endif %}
  outcomes: >-
    {% for check in checks %}
    {% if loop.last and not loop.first %} and {% elif not loop.first %}, {% endif %}
    {{ (100 * check.probability) | number(1) }}%
    {% endfor %}
  margin: >-
    {% set closest = checks | min(attribute="margin") %}
    {% if checks | length > 1 %}Its smallest margin{% else %}The margin{% endif %} is
    {{ (100 * closest.margin) | number(1) }} percentage points, against a Monte Carlo standard error of
    {{ (100 * closest.error) | number(1) }}{% if closest.margin < 2 * closest.error %}, so other random numbers
    could put it on the other side of the line{% endif %}.
  criteria: >-
    {% set all = facts.advice.criteria %}
    {% set rules = all | list %}
    {% set best = facts.advice.highest_passing %}
    {% if all[rules[0]] %}
    A rule is required to give a probability of
    {% for check in all[rules[0]] %}
    {% if loop.last and not loop.first %}, and of {% elif not loop.first %}, of {% endif %} {{ t("projection.criterion", **check) }}
    {% endfor %}.
    {{ t("projection.opening", scenario=facts.advice.scenario) }}
    {% if best %} highest of the values tried that does so is {{ best | rule }}, which gives
    {{ t("projection.outcomes", checks=all[best]) }} ({{ ref.table.criteria }}). {{ t("projection.margin", checks=all[best]) }}
    {% if best != rules[0] %}{% set next = rules[rules.index(best) - 1] %}
    The next, {{ next | rule }}, gives {{ t("projection.outcomes", checks=all[next]) }}.{% endif %}
    {% else %} lowest value tried, {{ rules[-1] | rule }}, already fails: it gives
    {{ t("projection.outcomes", checks=all[rules[-1]]) }} ({{ ref.table.criteria }}).{% endif %}
    {% endif %}
  opening: >-
    {% if several_scenarios %}With {{ t.scenario(scenario) }}, the
    {%- else %}The{% endif %}
  first_year: >-
    {% set year, used = facts.management_start, facts.advice.rule %}
    {% set catch, stock = facts.centre ~ "_catch", facts.centre ~ "_" ~ managed %}
    {% set size = value.projected(stock, year, used, scenario) %}
    {{ t("projection.opening", scenario=scenario) }} {{ facts.centre }} catch in {{ year }} is
    {{ value.projected(catch, year, used, scenario) }} under {{ used | rule }}
    {%- if used != "beta=1.0" and "beta=1.0" in facts.advice.criteria %} and
    {{ value.projected(catch, year, "beta=1.0", scenario) }} under {{ "beta=1.0" | rule }}{% endif %}
    ({{ ref.table.first_year }}). {{ facts.centre | opening }} {{ t("term.managed") }} in that year is {{ size }},
    which is {{ t("term.side", a=size, b=value.b_target) }} the target and
    {{ t("term.side", a=size, b=value.b_limit) }} the limit.
    {{ t("alternatives.caveat", name=scenario) }}
  target_year: >-
    {% set year, used = value.target_year, facts.advice.rule %}
    {% for name in [used] + (["beta=1.0"] if used != "beta=1.0" and "beta=1.0" in facts.advice.criteria else []) + ["f_current"] %}
    {% set size = value.projected(facts.centre ~ "_" ~ managed, year, name, scenario) %}
    {% set target = value.projected("p_target", year, name, scenario) %}
    {% set limit = value.projected("p_limit", year, name, scenario) %}
    {% if loop.first %}
    {{ t("projection.opening", scenario=scenario) }} {{ facts.centre }} {{ t("term.managed") }} in {{ year }}
    under {{ name | rule }} is {{ size }} ({{ t.interval }}% prediction interval {{ size.lower }} to {{ size.upper }}).
    It exceeds the target with a probability of {{ target }} and the limit with {{ limit }}
    ({{ ref.figure["projection_" ~ scenario] }}).
    {% else %}
    Under {{ name | rule }} it is {{ t("format.estimate", v=size) }}, with probabilities of {{ target }}
    and {{ limit }}.
    {% endif %}
    {% endfor %}
  tables: >-
    {{ ref.table.beta_p_target }} to {{ ref.table["beta_" ~ facts.centre ~ "_catch"] }} give the results
    for every β year by year, and {{ ref.table.risk }} the risk of falling below each level at least
    once. {{ ref.table.target_year }} and {{ ref.table.overview }} summarise them.

alternatives:
  # How a scenario's fishing departs from the rule.
  departures: >-
    {% set s = facts.scenarios[name] %}
    {% set semicolon = joiner("; ") %}
    {% if s.constant_catch %}{{ semicolon() }}the catch is {{ t("format.constant_catch", **s) }} before the rule takes over{% endif %}
    {% if s.beta_by_year %}{{ semicolon() }}β is
    {% for year, beta in s.beta_by_year.items() %}{{ beta }} in {{ year }}, {% endfor %} and as stated in other years{% endif %}
    {% if s.catch_change %}{{ semicolon() }}the catch may
    {% if s.catch_change.up is not none %}rise by at most {{ (100 * s.catch_change.up) | exact }}%{% endif %}
    {% if s.catch_change.up is not none and s.catch_change.down is not none %} and {% endif %}
    {% if s.catch_change.down is not none %}fall by at most {{ (100 * s.catch_change.down) | exact }}%{% endif %} a year
    {% if s.catch_change.years %} until {{ facts.management_start + s.catch_change.years - 1 }}{% endif %}, unless the rule closes the fishery{% endif %}
  # Beside any catch that is attributed to the rule.
  caveat: >-
    {% if "scenarios" in facts and t("alternatives.departures", name=name) %}The rule is not followed throughout:
    {{ t("alternatives.departures", name=name) }}.{% endif %}
  # What sets a scenario apart, as clauses; nothing if it is the plain rule.
  terms: >-
    {% set s = facts.scenarios[name] %}
    {% set semicolon = joiner("; ") %}
    {% if s.hatchery_years %}{{ semicolon() }}each year gains {{ s.hatchery_recruits | amount("recruits") }} hatchery
    recruits, the mean of {{ s.hatchery_years | years }}{% endif %}
    {% if t("alternatives.departures", name=name) %}{{ semicolon() }}{{ t("alternatives.departures", name=name) }}{% endif %}
    {% if s.resample_years %}{{ semicolon() }}recruitment deviations are resampled from the residuals of {{ s.resample_years | years }}{% endif %}
    {% if s.regime %}{{ semicolon() }}recruitment follows the curve of
    {{ settings.stock_recruit.regimes[s.regime] | map("years") | listed }}{% endif %}
  overview: >-
    {% set grid = settings.projection.constant_catch %}
    {{ ref.figure.alternatives }} and the tables from {{ ref.table.alternatives_p_target }} onward compare other ways of
    fishing and other futures with the rule alone. All are judged by the same reference points.
    {% if grid %}
    {% set found = namespace(p=[]) %}
    {% for name in t.alternatives if name not in settings.projection.alternatives %}
    {% set found.p = found.p + [value.projected("p_target", value.target_year, none, name)] %}
    {% endfor %}
    A constant catch is taken from {{ facts.management_start }} for the years stated, and the rule then takes over.
    With {{ facts.advice.rule | rule }}, the probability of exceeding the target in {{ value.target_year }} is
    {% if found.p | min | string == found.p | max | string %}{{ found.p[0] }}{% else %}between {{ found.p | min }} and {{ found.p | max }}{% endif %}
    after a constant catch, and {{ value.projected("p_target", value.target_year, none, "base") }} under the rule alone.
    {% endif %}
  one: >-
    In “{{ t.scenario(name) }}”, {% if t("alternatives.terms", name=name) %}{{ t("alternatives.terms", name=name) }}. The
    {% else %}the{% endif %} probability of exceeding the target in {{ value.target_year }} is
    {{ value.projected("p_target", value.target_year, none, name) }}.
  short: >-
    A catch cannot be supplied if it would need an F above {{ settings.projection.highest_f | exact }} at the most fished age.
    {% if highest == 0 %}That happened in no run.
    {% else %}The run then lands what that F takes. {{ ref.table.alternatives_p_short }} shows how often that happens: in
    {{ (100 * highest) | number(figures=2) }}% of runs in the worst year of the worst alternative.{% endif %}
