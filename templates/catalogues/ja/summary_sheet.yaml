# The two-page summary for stakeholders.
sheet:
  title: "{{ t('front.page_title') }}（簡易版）"
  heading: >-
    [{{ t("format.fiscal_year", year=facts.year) }}]{.title-line}{{ report.species | text }} {{ report.stock | text }}の資源評価（簡易版）
  status_heading: 資源の状態
  outlook_heading: 将来の見通し
  history: >-
    本系群の資源量を、{{ method }}により推定した。{{ facts.last_year | years }}の漁獲量は{{ value.catch }}、
    資源量は{{ value.biomass }}{% if managed == "ssb" %}、そのうち親魚量（SB）は{{ value.ssb }}{% endif %}であった。
  rule: >-
    漁獲管理規則{{ t("term.proposed") }}は、{{ t("term.managed") }}を目標の{{ value.b_target }}に導くことを目指す。
    {{ facts.management_start | years }}から、Fmsyに調整係数βを乗じた漁獲圧で漁獲する。
    {{ t("term.managed") }}が限界の{{ value.b_limit }}を下回れば漁獲圧を
    {% if value.b_ban %}引き下げ、{{ value.b_ban }}を下回れば禁漁とする{% else %}引き下げる{% endif %}。
    {{ t("alternatives.caveat", name=facts.advice.scenario) }}
  outlook: >-
    {% if several_scenarios %}「{{ t.scenario(facts.advice.scenario) }}」の場合、{% endif %}
    {{ value.target_year | years }}に{{ t("term.managed") }}が目標を上回る確率は、
    {{ facts.advice.rule | rule }}では{{ value.projected("p_target", value.target_year) }}、
    現状の漁獲圧を続けると{{ value.projected("p_target", value.target_year, "f_current") }}である。
    {% if not facts.advice.criteria[facts.advice.rule] | map(attribute="met") | min | default(true) %}この規則は本系群のリスク基準を満たさない。{% endif %}
    {% if facts.advice.abc is not none %}{{ facts.management_start | years }}の生物学的許容漁獲量（ABC）は{{ value.abc }}である。
    {% elif not settings.harvest_rule.adopted %}規則はまだ採用されていないため、以下の漁獲量は生物学的許容漁獲量（ABC）ではない。
    {% else %}生物学的許容漁獲量（ABC）は示さない。{% endif %}
  closing: >-
    データと方法は詳細版に示した。{% if results.warnings %}結果を用いる際の留意点（{{ results.warnings | length }}点）も
    詳細版に記載している。{% endif %}
  link: 簡易版
  workbook: 表
table:
  outlook:
    caption: >-
      漁獲管理規則ごとの将来予測{% if several_scenarios %}（{{ t.scenario(facts.advice.scenario) }}）{% endif %}
    note: 太字は本文で述べた規則を示す。
