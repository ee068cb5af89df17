# The comparison with the assessments of earlier years.
heading:
  earlier: 過年度の資源評価との比較
earlier:
  assessment: 評価年度
  last_year: 最終年
  then: 当時
  now: 本評価
  change: 変化率（%）
  text: >-
    {% set fiscal_year, year = facts.earlier[-1].assessment, facts.earlier[-1].last_year %}
    {% set then, now = value.of_case("fy" ~ fiscal_year)[managed][year], value[managed][year] %}
    {% set change = 100 * (now / then - 1) %}
    {{ fiscal_year }}年度評価では、{{ year | years }}の{{ t("term.managed") }}を{{ then }}と推定していた。
    本評価の推定値は{{ now }}で、{% if change | abs < 0.05 %}変わらなかった
    {% else %}{{ change | abs | number(1) }}%の{{ "上方" if change > 0 else "下方" }}修正となった{% endif %}
    （{{ ref.figure.earlier }}、{{ ref.table.earlier }}）。
figure:
  earlier:
    caption: 本評価と過年度の評価の比較。点は各評価の最終年を示す。
    alt: 本評価と過年度の各評価による推定値の推移。
table:
  earlier:
    caption: 過年度の評価における最終年の推定値とその修正
