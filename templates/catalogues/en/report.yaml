# Sentences that hold for any model. Markdown.

# "rose from A in 1986 to B in 1996, fell to C in 2001 and ..."
story: >-
  {% set points = series | turning_points(legs | default(4)) %}
  {% for point in points[1:] %}
  {% set before = points[loop.index0] %}
  {%- if not loop.first %}{% if loop.last %} and{% else %},{% endif %}{% endif %}
  {% if point | string == before | string %}was {{ point }} in both {{ before.year }} and {{ point.year }}
  {%- else %}{% if point > before %}rose{% else %}fell{% endif %}
  {% if loop.first %} from {{ before }} in {{ before.year }}{% endif %}
  to {{ point }} {% if loop.last and point.year > before.year + 1 and not loop.first %}by{% else %}in{% endif %}
  {{ point.year }}{% endif %}
  {%- else %}was {{ points[0] }} in {{ points[0].year }}
  {%- endfor %}
range: "{{ series.lowest }} ({{ series.lowest.year }}) to {{ series.highest }} ({{ series.highest.year }})"

summary:
  history: >-
    This stock was assessed by {{ method }}.
    The catch {{ t("story", series=value.catch.all) }}.
    Biomass {{ t("story", series=value.biomass.all) }}.
    {% if managed == "ssb" %}Spawning biomass (SB) in {{ facts.last_year }} was {{ value.ssb }}, or
    {{ value.ssb_share_pct | number }}% of the biomass.{% endif %}
  status: >-
    Maximum sustainable yield (MSY) is {{ value.msy }}, and the {{ t("term.managed") }} required for it
    ({{ t("symbol.b_msy") }}) is {{ value.b_msy }}. {{ t("conclusion.levels") }}
    {{ t("conclusion.trend") }}
  advice: >-
    {% if settings.harvest_rule.beta == "auto" and facts.advice.highest_passing %}The highest adjustment coefficient that meets the
    stock’s risk criteria is {{ facts.advice.rule | rule }}.{% endif %}
    {% if facts.advice.abc is none and settings.harvest_rule.adopted %}
    No value of β meets the stock’s risk criteria, so this report gives no acceptable biological catch (ABC).
    {% elif facts.advice.abc is none %}
    The reference points and projections are provisional until the stakeholder meeting settles a
    harvest control rule, so this report gives no acceptable biological catch (ABC).
    {% else %}
    Under the adopted harvest control rule ({{ facts.advice.rule | rule }}
    {%- if several_scenarios %}, with {{ t.scenario(facts.advice.scenario) }}{% endif %}), the acceptable biological
    catch (ABC) for {{ facts.management_start }} is {{ value.abc }}.
    {{ t("alternatives.caveat", name=facts.advice.scenario) }}
    {% endif %}
    {% if results.warnings %}{{ ref.section.conclusion }} lists
    {{ results.warnings | length | spelt }} point{% if results.warnings | length > 1 %}s{% endif %}
    to bear in mind.{% endif %}

ecology:
  growth: >-
    The {{ settings.ecology.growth.length_name | text }} $L$ (cm) and body weight $W$ (g) at age $t$
    follow the equations below ({{ ref.figure.growth }}).
  maturity: >-
    {% set share = results.schedule("maturity") %}
    {% set first = share[share > 0].index[0] %}
    {% set full = share[share >= 1].index %}
    {% if results.at_age("maturity").nunique().max() > 1 %}Maturity varies by year. On average in {{ facts.biology_years | years }}, the
    {% else %}The{% endif %} assessment takes
    {% if share[first] >= 1 %}fish to be mature from age {{ first }}
    {% else %}{{ (100 * share[first]) | number }}% of the fish to be mature at age {{ first | age }}
    {% if full | length and share.loc[full[0]:].min() >= 1 %} and all of them from age {{ full[0] }}{% endif %}
    {% endif %} ({{ ref.figure.maturity }}).

fishery:
  shares: >-
    {% set splits = settings.fishery.catch_shares.values() | list %}
    {{ ref.figure.catch_shares }} divides the catch of {{ facts.last_year }} by
    {{ splits | map(attribute="name") | map("text") | map("lower") | listed }}. The largest single
    {% if splits | length > 1 %}shares were{% else %}share was{% endif %}
    {% for split in splits %}{% set top = split.shares | max(attribute="percent") %}
    {% if loop.last and not loop.first %} and {% elif not loop.first %}, {% endif %}
    {{ top.percent | exact }}% ({{ top.name | text }})
    {% endfor %}.
  catch: >-
    The catch {{ t("story", series=value.catch.all) }} ({{ ref.figure.catch }}, {{ ref.table.catch }}).
    {{ t("fishery.provisional") }}
    {% set parts = results.fishery("catch") %}
    {% if not parts.empty and parts.iloc[-1].notna().all() %}{% set last = parts.iloc[-1] %}
    The largest part of the catch in {{ last.name }} was “{{ settings.data.catch.parts[last.idxmax()] | text }}”, at
    {{ (100 * last.max() / last.sum()) | number }}%.{% endif %}
  provisional: >-
    {% set years = settings.data.catch.provisional if settings.data.catch else [] %}
    {% if years | length == 1 %}The catch of {{ years | years }} is provisional.
    {% elif years %}The catches of {{ years | years }} are provisional.{% endif %}
  year: >-
    {% set month = settings.fishery.first_month %}
    {% if month > 1 %}A fishing year runs from {{ t("month." ~ month) }} to the next {{ t("month." ~ (month - 1)) }}.{% endif %}
  effort: >-
    {% set table = results.fishery("effort") %}
    {{ ref.figure.effort }} and {{ ref.table.effort }} give the fishing effort.
    {% for name, label in settings.data.effort.series.items() if table[name].notna().any() %}
    {% set series = table[name].dropna() %}
    The series “{{ label | text }}” peaked at {{ series.max() | exact }} in {{ series.idxmax() }}
    {%- if series.idxmax() != series.index[-1] %}, and stood at {{ series.iloc[-1] | exact }} in {{ series.index[-1] }}{% endif %}.
    {% endfor %}
  catch_at_age: >-
    {% set fish = results.at_age("catch_numbers").iloc[-1] %}
    {% set weight = results.at_age("catch").iloc[-1] %}
    The number of fish caught has ranged from {{ t("range", series=value.catch_numbers) }}, and was
    {{ value.catch_numbers }} in {{ facts.last_year }} ({{ ref.figure.catch_numbers_at_age }}). The commonest ages in that year were
    {% for age in fish.nlargest(3).index %}
    {% if loop.last %} and {% elif not loop.first %}, {% endif %}
    {{ age | age }} ({{ (100 * fish[age] / fish.sum()) | number(1) }}%)
    {% endfor %}. By weight, age {{ weight.idxmax() | age }} contributed most, with
    {{ (100 * weight.max() / weight.sum()) | number(1) }}% ({{ ref.figure.catch_at_age }}).

status:
  index: >-
    {% set observed = results.table("indices", index=index, quantity="observed").dropna().set_index("year")["value"] %}
    {% set relative = results.relative_index(index).dropna() %}
    The {{ t.index(index) }} covers {{ observed.index.tolist() | years }}
    ({{ ref.figure.indices }}, {{ ref.table["index_" ~ index] }}).
    {% if observed.max() > observed.min() %}
    It was highest in {{ observed.idxmax() }}, at {{ relative.max() | number(2) }} times its mean, and
    lowest in {{ observed.idxmin() }}, at {{ relative.min() | number(2) }}.
    {% if observed.index[-1] not in (observed.idxmax(), observed.idxmin()) %}In {{ observed.index[-1] }}
    it stood at {{ relative.iloc[-1] | number(2) }}.{% endif %}{% endif %}
  indices: >-
    {% set count = settings.data.indices | length %}
    {% set found = namespace(above=0) %}
    {% for index in settings.data.indices %}
    {% set observed = results.table("indices", index=index, quantity="observed")["value"].dropna() %}
    {% set found.above = found.above + (observed.iloc[-1] > observed.mean()) %}
    {% endfor %}
    There are {{ count | spelt }} abundance indices ({{ ref.figure.indices }}, {{ ref.table.indices }}).
    {% if found.above == count %}The latest value of every one is above its mean.
    {% elif found.above == 0 %}None has its latest value above its mean.
    {% else %}The latest value is above the mean of its series in {{ found.above | spelt }} of them.{% endif %}
  msy: >-
    {% set adopted = settings.reference_points.adopted | default(none) %}
    Under current conditions MSY is {{ t("format.estimate", v=value.msy) }}, and the
    {{ t("term.managed") }} required for it ({{ t("symbol.b_msy") }}) is
    {{ t("format.estimate", v=value.b_msy) }}.
    {% if adopted %}{% set again = value.of_case("simulated") %}
    These are the values adopted{% if adopted.by %} by {{ adopted.by | text }}{% endif %}. Estimated
    again{% if settings.stock_recruit.adopted %} under the adopted curve{% endif %}, they are
    {{ again.msy }} and {{ again.b_target }}.
    {% endif %}
    {{ ref.section.reference_points }} and {{ ref.table.reference_points }} give the details.
  kobe: >-
    {{ ref.figure.kobe }} follows {{ t("term.managed") }} and fishing mortality against their levels at
    MSY. {{ t("conclusion.levels") }}
    {% if value.b_bmsy.lower is not none %}{% set b, f = value.b_bmsy, value.f_fmsy %}
    {% set open = [b.lower <= 1 <= b.upper, f.lower <= 1 <= f.upper] %}
    The {{ t.interval }}% intervals of these ratios are {{ b.lower }}–{{ b.upper }} and {{ f.lower }}–{{ f.upper }};
    {% if open[0] and open[1] %}both include{% elif open[0] %}the first includes{% elif open[1] %}the second includes{% else %}neither includes{% endif %} one.
    {% endif %} {{ ref.table.last_year }} gathers the figures for that year.
  trend_test: >-
    {% set trend = facts.trend %}
    {{ t("conclusion.trend") }} A log-linear regression over those years gives a change of
    {{ (100 * trend.change) | number(1) }}% a year
    (*p* {% if trend.p_value < 0.001 %}< 0.001{% else %}= {{ trend.p_value | number(3) }}{% endif %});
    a trend counts as rising or falling if *p* is under {{ settings.status.trend_significance | exact }}.
    {% if trend.overridden %}By that test alone it would be {{ t("term." ~ trend.tested) }}.{% endif %}

conclusion:
  levels: >-
    In {{ facts.last_year }}, {{ t("term.managed") }} was {{ t("term.side", a=value.b_bmsy, b=1) }}
    {{ t("symbol.b_msy") }} [({{ t("symbol.b_bmsy") }} = {{ value.b_bmsy }})]{.whole}, and fishing mortality was
    {{ t("term.side", a=value.f_fmsy, b=1) }} Fmsy, the level that gives MSY [(F/Fmsy = {{ value.f_fmsy }})]{.whole}.
  trend: >-
    {% if facts.trend.overridden %}In the authors’ judgement, the{% else %}The{% endif %}
    trend in {{ t("term.managed") }} over {{ facts.trend.first_year }}–{{ facts.last_year }} is
    {{ t("term." ~ facts.trend.verdict) }}.
  status: >-
    {% set f = value.f_fmsy.all %}
    In {{ facts.last_year }} the biomass was {{ value.biomass }}
    {%- if managed == "ssb" %} and SB was {{ value.ssb }}{% endif %}.
    {{ t("term.managed") | opening }} was {{ t("term.side", a=value.b_bmsy, b=1) }} the level required for MSY.
    {{ t("conclusion.trend") }}
    Fishing mortality was {{ t("term.side", a=f[-1], b=1) }} the level that gives MSY
    {%- if f | length > 1 and f[-1] | string != f[-2] | string %}, and
    {% if f[-1] > f[-2] %}higher{% else %}lower{% endif %} than in {{ f[-2].year }}{% endif %}.
  warnings: >-
    The calculations raised {% if results.warnings | length == 1 %}one point{% else %}these points{% endif %}
    for the reader’s attention.

diagnostics:
  index_fit: >-
    {% set rows = results.table("index_fit", case="base", index=index).set_index("year")["residual"] %}
    {% set worst = rows.abs().idxmax() %}
    The log residuals of the {{ t.index(index) }} have a standard deviation of
    {{ t.residual_sd(index) | number(figures=3) }}. The largest is {{ rows[worst] | number(2) }}, in {{ worst }}
    ({{ ref.figure["index_fit_" ~ index] }}).
  retrospective: >-
    {% set rows = results.table("mohn", case=case).to_dict("records") %}
    {% if again | default(false) %}For {{ case | case }} ({{ ref.figure["retrospective_" ~ case] }}), ρ is
    {% else %}
    In the retrospective analysis {% if case == "base" %}the assessment{% else %}{{ case | case }}{% endif %} was repeated
    {% if rows[0].peels == 1 %}once{% else %}{{ rows[0].peels | spelt }} times{% endif %} with the latest years
    left out ({{ ref.figure["retrospective_" ~ case] }}). Mohn’s ρ [@mohn1999] is the mean relative
    difference between the last estimate of each such run and the present estimate for that year,
    so a negative value means that estimates have since been revised upward. It is
    {% endif %}
    {% for row in rows %}
    {%- if loop.last and not loop.first %} and {% elif not loop.first %}, {% endif %}
    {{ row.rho | number(2) }} for {{ t("term." ~ row.quantity) }}
    {%- endfor %}.

levels:
  share: >-
    {% if share == "minimum" %}the lowest {{ t("term.managed") }} of
    {{ (settings.reference_points.minimum_years or facts.first_year ~ "-" ~ facts.last_year) | years }}
    {% elif share == "recovery" %}the lowest SB from which the stock recovers in {{ settings.reference_points.recovery.years }} years
    {% elif share == 0 %}no fish left
    {% else %}the {{ t("term.managed") }} that yields {{ (100 * share) | exact }}% of MSY{% endif %}
  limit: "{{ t('levels.share', share=settings.reference_points.limit) }}"
  ban: "{{ t('levels.share', share=settings.reference_points.ban) }}"
  definitions: >-
    {% set adopted = settings.reference_points.adopted | default(none) %}
    The {{ t("term.proposed") }} target reference point ({{ t("symbol.b_target") }}) is the
    {{ t("term.managed") }} required for MSY, {{ value.b_target }}. The limit reference point
    ({{ t("symbol.b_limit") }}) is {{ t("levels.limit") }}, {{ value.b_limit }}, and the fishing ban
    level ({{ t("symbol.b_ban") }}) is {% if value.b_ban %}{{ t("levels.ban") }}, {% endif %} {{ value.b_ban }}.
    {% if adopted %}These values were set{% if adopted.by %} by {{ adopted.by | text }}{% else %}
    earlier{% endif %}; {{ ref.table.reference_points }} puts this year’s re-estimates beside them.{% endif %}
  position: >-
    {% set now = value[managed] %}
    {% set ratios = value.f_fmsy.all %}
    {% set over = ratios | select("gt", 1) | list | length %}
    At {{ now }}, {{ t("term.managed") }} in {{ facts.last_year }} was
    {{ t("term.side", a=now, b=value.b_target) }} the target, {{ t("term.side", a=now, b=value.b_limit) }}
    the limit and {{ t("term.side", a=now, b=value.b_ban) }} the ban level. Fishing mortality
    {% if over == ratios | length %}was above Fmsy in every year
    {% elif over == 0 %}was not above Fmsy in any year
    {% else %}was above Fmsy in {{ over | spelt }} of the {{ ratios | length }} years{% endif %}
    from {{ ratios[0].year }} to {{ ratios[-1].year }} ({{ ref.figure.kobe_levels }}).
