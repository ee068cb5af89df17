# Sentences on projections, for any model. Markdown.
projection:
  precision: >-
    {% set runs = facts.runs.projection %}
    {% set centre = value.projected("mean_" ~ managed, value.target_year) %}
    計算は漁獲の方法ごとに{{ runs | number }}回繰り返し、いずれにも同じ乱数を用いた。
    モンテカルロ標準誤差は、確率については最大で{{ (50 / runs ** 0.5) | number(1) }}ポイント、
    {{ facts.advice.rule | rule }}における{{ value.target_year | years }}の平均{{ t("term.managed") }}については
    {{ (100 * value.projected("error_" ~ managed, value.target_year) / centre) | number(figures=1) }}%である。
  rule: >-
    漁獲管理規則は、各年の{{ t("term.managed") }}に応じてその年の漁獲圧を定めるものである[@fra2022rules]。
    {{ t("term.managed") }}が限界管理基準値以上であれば、Fmsyに調整係数βを乗じた値を漁獲圧とする。
    限界管理基準値を下回ると漁獲圧を直線的に引き下げ、禁漁水準で0とする。
    {{ facts.advice.rule | rule }}とした場合の規則を{{ ref.figure.harvest_rule }}に示す。
  criterion: >-
    {% if criterion == "ever_below_limit" %}
    {{ value.target_year | years }}までに一度でも{{ t("label.b_limit") }}を下回る確率が{{ (100 * threshold) | exact }}%以下
    {% else %}
    {{ value.target_year | years }}に{{ t("label.b_" ~ criterion[6:]) }}を上回る確率が{{ (100 * threshold) | exact }}%以上{% endif %}
  outcomes: >-
    {% if checks | length > 1 %}それぞれ{% endif %}
    {% for check in checks %}{% if not loop.first %}、{% endif %}{{ (100 * check.probability) | number(1) }}%{% endfor %}
  margin: >-
    {% set closest = checks | min(attribute="margin") %}
    基準に対する余裕は{% if checks | length > 1 %}最小で{% endif %}{{ (100 * closest.margin) | number(1) }}ポイント、
    そのモンテカルロ標準誤差は{{ (100 * closest.error) | number(1) }}ポイントで
    {% if closest.margin < 2 * closest.error %}あり、乱数が異なれば基準を満たさない可能性が{% endif %}ある。
  criteria: >-
    {% set all = facts.advice.criteria %}
    {% set rules = all | list %}
    {% set best = facts.advice.highest_passing %}
    {% if all[rules[0]] %}
    リスク基準は、
    {% for check in all[rules[0]] %}{% if not loop.first %}、かつ{% endif %}{{ t("projection.criterion", **check) }}
    {% endfor %}であることとした。
    {{ t("projection.opening", scenario=facts.advice.scenario) }}
    {% if best %}検討した値のうち基準を満たす最大のものは{{ best | rule }}であり、その確率は
    {{ t("projection.outcomes", checks=all[best]) }}である（{{ ref.table.criteria }}）。{{ t("projection.margin", checks=all[best]) }}
    {% if best != rules[0] %}{% set next = rules[rules.index(best) - 1] %}
    次に大きい{{ next | rule }}では、{{ t("projection.outcomes", checks=all[next]) }}となる。{% endif %}
    {% else %}検討した最小の値である{{ rules[-1] | rule }}でも基準を満たさず、その確率は
    {{ t("projection.outcomes", checks=all[rules[-1]]) }}である（{{ ref.table.criteria }}）。{% endif %}
    {% endif %}
  opening: "{% if several_scenarios %}「{{ t.scenario(scenario) }}」の場合、{% endif %}"
  first_year: >-
    {% set year, used = facts.management_start, facts.advice.rule %}
    {% set catch, stock = facts.centre ~ "_catch", facts.centre ~ "_" ~ managed %}
    {% set size = value.projected(stock, year, used, scenario) %}
    {{ t("projection.opening", scenario=scenario) }}{{ year | years }}の{{ t.name(catch) }}は、
    {{ used | rule }}で{{ value.projected(catch, year, used, scenario) }}
    {% if used != "beta=1.0" and "beta=1.0" in facts.advice.criteria %}、
    {{ "beta=1.0" | rule }}で{{ value.projected(catch, year, "beta=1.0", scenario) }}{% endif %}
    と予測される（{{ ref.table.first_year }}）。同年の{{ t.name(stock) }}は{{ size }}で、
    {{ t("label.b_target") }}{{ t("term.side", a=size, b=value.b_target, joining=true) }}、
    {{ t("label.b_limit") }}{{ t("term.side", a=size, b=value.b_limit) }}。
    {{ t("alternatives.caveat", name=scenario) }}
  target_year: >-
    {% set year, used = value.target_year, facts.advice.rule %}
    {% for name in [used] + (["beta=1.0"] if used != "beta=1.0" and "beta=1.0" in facts.advice.criteria else []) + ["f_current"] %}
    {% set size = value.projected(facts.centre ~ "_" ~ managed, year, name, scenario) %}
    {% set target = value.projected("p_target", year, name, scenario) %}
    {% set limit = value.projected("p_limit", year, name, scenario) %}
    {% if loop.first %}
    {{ t("projection.opening", scenario=scenario) }}{{ name | rule }}における{{ year | years }}の
    {{ t.name(facts.centre ~ "_" ~ managed) }}は{{ size }}（{{ t.interval }}%予測区間は{{ size.lower }}〜{{ size.upper }}）と予測される。
    {{ t("label.b_target") }}を上回る確率は{{ target }}、{{ t("label.b_limit") }}を上回る確率は{{ limit }}である
    （{{ ref.figure["projection_" ~ scenario] }}）。
    {% else %}
    {{ name | rule }}では{{ t("format.estimate", v=size) }}で、確率はそれぞれ{{ target }}、{{ limit }}である。
    {% endif %}
    {% endfor %}
  tables: >-
    各βの年別の結果を{{ ref.table.beta_p_target }}から{{ ref.table["beta_" ~ facts.centre ~ "_catch"] }}に、
    各水準を一度でも下回るリスクを{{ ref.table.risk }}に示す。
    これらの概要は{{ ref.table.target_year }}と{{ ref.table.overview }}にまとめた。

alternatives:
  # How a scenario's fishing departs from the rule.
  departures: >-
    {% set s = facts.scenarios[name] %}
    {% if s.constant_catch %}漁獲量を{{ t("format.constant_catch", **s) }}とした後、漁獲管理規則に移行する。{% endif %}
    {% if s.beta_by_year %}βを
    {% for year, beta in s.beta_by_year.items() %}{{ year | years }}は{{ beta }}、{% endfor %}その他の年は所定の値とする。{% endif %}
    {% if s.catch_change %}規則により禁漁となる場合を除き、
    {% if s.catch_change.years %}{{ (facts.management_start + s.catch_change.years - 1) | years }}まで、{% endif %}漁獲量の前年からの
    {% if s.catch_change.up is not none %}増加を{{ (100 * s.catch_change.up) | exact }}%以内{% endif %}
    {% if s.catch_change.up is not none and s.catch_change.down is not none %}、{% endif %}
    {% if s.catch_change.down is not none %}減少を{{ (100 * s.catch_change.down) | exact }}%以内{% endif %}に制限する。{% endif %}
  # Beside any catch that is attributed to the rule.
  caveat: >-
    {% if "scenarios" in facts and t("alternatives.departures", name=name) %}ただし、
    {{ t("alternatives.departures", name=name) }}{% endif %}
  # What sets a scenario apart, as whole sentences; nothing if it is the plain rule.
  terms: >-
    {% set s = facts.scenarios[name] %}
    {% if s.hatchery_years %}放流由来の加入量として、{{ s.hatchery_years | years }}の平均である
    {{ s.hatchery_recruits | amount("recruits") }}を毎年加える。{% endif %}
    {{ t("alternatives.departures", name=name) }}
    {% if s.resample_years %}加入量の偏差を{{ s.resample_years | years }}の残差からリサンプリングする。{% endif %}
    {% if s.regime %}加入量は{{ settings.stock_recruit.regimes[s.regime] | map("years") | listed }}の再生産関係に従う。{% endif %}
  overview: >-
    {% set grid = settings.projection.constant_catch %}
    漁獲の方法や将来の想定を変えた場合を、漁獲管理規則のみの場合と比較した
    （{{ ref.figure.alternatives }}、{{ ref.table.alternatives_p_target }}以降の表）。いずれも同じ管理基準値で評価した。
    {% if grid %}
    {% set found = namespace(p=[]) %}
    {% for name in t.alternatives if name not in settings.projection.alternatives %}
    {% set found.p = found.p + [value.projected("p_target", value.target_year, none, name)] %}
    {% endfor %}
    漁獲量一定のシナリオでは、{{ facts.management_start | years }}から所定の年数だけ一定量を漁獲し、その後は漁獲管理規則に従う。
    {{ facts.advice.rule | rule }}のとき、{{ value.target_year | years }}に{{ t("label.b_target") }}を上回る確率は、漁獲量一定のシナリオで
    {% if found.p | min | string == found.p | max | string %}{{ found.p[0] }}{% else %}{{ found.p | min }}〜{{ found.p | max }}{% endif %}、
    漁獲管理規則のみの場合で{{ value.projected("p_target", value.target_year, none, "base") }}である。
    {% endif %}
  one: >-
    「{{ t.scenario(name) }}」では、{% if t("alternatives.terms", name=name) %}{{ t("alternatives.terms", name=name) }}このとき、{% endif %}
    {{ value.target_year | years }}に{{ t("label.b_target") }}を上回る確率は
    {{ value.projected("p_target", value.target_year, none, name) }}である。
  short: >-
    漁獲圧が最も高い年齢で{{ settings.projection.highest_f | exact }}を超えるFが必要となる場合、その漁獲量は達成できないものとした。
    {% if highest == 0 %}これに該当した試行はなかった。
    {% else %}その試行では、上限のFで得られる量を漁獲する。該当した頻度を{{ ref.table.alternatives_p_short }}に示す。
    最も頻度の高いシナリオと年では、試行の{{ (100 * highest) | number(figures=2) }}%であった。{% endif %}
