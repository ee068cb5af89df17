# What the working paper adds to the FRA-style report.
running_number:
  summary:
    heading: "{{ title }}"
    reference: 要約
    figure: "図\u00a0{{ number }}"
    table: "表\u00a0{{ number }}"
  chapter:
    heading: "{{ number }}．{{ title }}"
    reference: 第{{ number }}章
    figure: "図\u00a0{{ number }}"
    table: "表\u00a0{{ number }}"
  appendix:
    heading: "付録\u00a0{{ number }}\u3000{{ title }}"
    reference: "付録\u00a0{{ number }}"
    figure: "付図\u00a0{{ number }}"
    table: "付表\u00a0{{ number }}"
  section:
    heading: "{{ 'A' if chapter.style == 'appendix' else '' }}{{ chapter.number }}.{{ number }}\u3000{{ title }}"
    reference: "{{ within }}第{{ number }}節"

heading:
  introduction: はじめに
  input_data: 入力データ
  results: 資源評価の結果
  projection: 将来予測
  details: その他の結果
  catch_multiples: 漁獲量一定の将来予測

quadrant: {green: 緑, yellow: 黄, orange: 橙, red: 赤}

rule:
  catch: "{% if not short %}近年の漁獲量×{% endif %}{{ amount | float | exact }}"

label:
  catch_multiple: 倍率

kobe_risk:
  text: >-
    {% set year = value.target_year %}
    {% if t.catch_multiples %}
    {{ facts.management_start | years }}から漁獲量を一定とした場合に、資源が神戸プロットの各領域に入る確率を{{ ref.table.kobe_risk }}に、
    資源量の中央値を{{ ref.figure.catch_multiples }}に示す。{{ t("kobe_risk.summary") }}
    {% set short = value.projected("p_short", year, t.catch_multiples[0]) %}
    {% if short >= 0.005 %}資源がその漁獲量を支えられない場合は、獲れるだけを漁獲するとした。最大の倍率では、{{ year | years }}に試行の{{ short }}がこれに当たる。{% endif %}
    {% else %}
    {% if several_scenarios %}「{{ t.scenario(facts.advice.scenario) }}」の場合に、{% endif %}
    {{ ref.section.projections }}の漁獲管理規則のもとで資源が神戸プロットの各領域に入る確率を{{ ref.table.kobe_risk }}に示す。
    {{ facts.advice.rule | rule }}では、{{ year | years }}に緑の領域に入る確率は{{ value.projected("p_green", year) }}、
    赤の領域に入る確率は{{ value.projected("p_red", year) }}である。
    {% endif %}
  summary: >-
    {% set year, rules = value.target_year, t.catch_multiples %}
    {% set found = namespace(rule=none) %}
    {% for one in rules | reverse if value.projected("p_green", year, one) >= 0.5 %}{% set found.rule = one %}{% endfor %}
    近年（{{ t("posterior.period") }}）の平均漁獲量は{{ value.recent_catch }}である。
    {% if "catch=1.0" in rules %}これを毎年漁獲すると、{{ year | years }}に資源が緑の領域に入る確率は
    {{ value.projected("p_green", year, "catch=1.0") }}、赤の領域に入る確率は{{ value.projected("p_red", year, "catch=1.0") }}となる。{% endif %}
    {% if not found.rule %}検討したどの倍率でも、{{ year | years }}に緑の領域に入る確率は50%に満たない。
    {% elif found.rule == "catch=0.0" %}検討した中で、{{ year | years }}に緑の領域に入る確率が50%以上となるのは禁漁の場合
    （{{ value.projected("p_green", year, found.rule) }}）のみである。
    {% else %}{{ year | years }}に緑の領域に入る確率が50%以上となる最大の倍率は、検討した中では
    {{ t.rule(found.rule, true) }}（{{ value.projected("p_green", year, found.rule) }}）である。{% endif %}

figure:
  catch_multiples:
    caption: "{{ facts.management_start | years }}から漁獲量を一定とした場合の資源量の中央値"
    alt: 過去の資源量と、近年の漁獲量の倍率ごとの予測線。
  catch_multiples_by_case:
    caption: 収束した各ケースにおける、漁獲量を一定とした場合の資源量の中央値
    alt: ケースごとの近年の資源量と、漁獲量の倍率ごとの予測線。

table:
  kobe_risk:
    caption: >-
      {% if t.catch_multiples %}近年の漁獲量の倍率{% else %}β{% endif %}ごとの、神戸プロットの各領域に入る確率
    note: >-
      {% set b = t("symbol.b_bmsy") %}
      緑は{{ b }} ≥ 1かつF/Fmsy ≤ 1、黄は{{ b }} < 1かつF/Fmsy ≤ 1、橙は{{ b }} ≥ 1かつF/Fmsy > 1、
      赤は{{ b }} < 1かつF/Fmsy > 1である。丸める前の4つの値の和は1である。
