# One entry for each code that a step can raise. Markdown.
warning:
  catch_discrepancy: >-
    年齢別漁獲尾数と体重の積の合計が、{{ years | years }}に総漁獲量と{{ threshold | exact }}%を超えて食い違う。
    差は最大で{{ percent | number }}%である。
  zero_catch: >-
    年齢別漁獲尾数に0が{{ count }}か所ある（{{ years | years }}）。計算には正の値が必要なため、
    {{ fish | exact }}尾に置き換えた。
    {% if last %}最終年に0があると、その年級群はほとんど存在しないものと推定される。{% endif %}
  survival_above_one: >-
    {{ years | years }}の放流由来の加入量が放流尾数を上回っているが、これは起こり得ない。
    放流尾数、混入率、加入量の推定値のいずれかに誤りがある。
  case_failed: 比較ケース「{{ case | case }}」は推定できなかったため、示していない。
  peel_failed: >-
    {{ t("format.of_case", case=case) }}レトロスペクティブ解析では、{{ years | years }}を最終年とするデータで解が得られなかった。
    Mohn's ρの計算にはこの回を含めていない。
  retrospective_bias: >-
    {{ t("format.of_case", case=case) }}{{ t("term." ~ quantity) }}のMohn's ρは{{ rho | number(2) }}であり、
    データの追加に伴って最終年の推定値が{% if rho > 0 %}下方{% else %}上方{% endif %}修正される傾向がある。
  curve_on_bound: >-
    {% if adopted %}本年度に再推定した{% endif %}{{ t("curve." ~ curve) }}再生産関係では、
    パラメータが探索範囲の境界にあり、このデータからは曲線の形状が定まらない。
    {% if adopted %}管理の助言には、採用された再生産関係を用いている。{% else %}管理基準値はこの境界の設定に依存する。{% endif %}
  refitted_msy_failed: >-
    本年度に再推定した再生産関係からは、採用値と比較できるMSYの水準が得られなかった。
  level_drift: >-
    {{ t("symbol." ~ quantity) }}の再推定値は{{ now | amount(quantity) }}であり、採用値の{{ adopted | amount(quantity) }}と大きく異なる。
  per_recruit_undefined: >-
    現状の選択率では、
    {% for point in points %}{% if not loop.first %}、{% endif %}{{ t("label.f_point", point=point) }}{% endfor %}
    に対応する有限のFが存在しない。
  f_ratio_undefined: >-
    {{ years | years }}は、Fを何倍してもFmsyと同じ%SPRにならないため、F/Fmsyを示していない。
  one_start: >-
    {{ case | case }}では、{{ starts }}通りの初期値のうち最良の解に到達したものが1通りのみであり、
    より良い解を見落としている可能性がある。*n*と*r*に事前分布を与えると探索が安定する。
  residual_test: >-
    {% if facts.base_cases | length > 1 %}{{ case | case }}における{% endif %}{{ t.series(series) }}の残差
    {{ {"bias": "には偏りがある", "normality": "は正規分布に従わない", "autocorrelation": "には自己相関がある"}[test] }}
    （*p* {% if p < 0.001 %}< 0.001{% else %}= {{ p | number(3) }}{% endif %}）。
  too_few_residuals: >-
    {% if facts.base_cases | length > 1 %}{{ case | case }}における{% endif %}{{ t.series(series) }}は、残差の数が少なく検定できない。
  refits_failed: >-
    将来予測では、毎年の再推定の{{ (100 * failed_refits / refits) | number(1) }}%が収束せず、前年のABCを据え置いた。
  criteria_not_met: >-
    {% if auto %}検討したβはいずれもリスク基準を満たさない。本報告では最小の{{ rule | rule }}の場合を例示した。
    {% else %}{{ rule | rule }}の漁獲管理規則はリスク基準を満たさない。{% endif %}
  limit_above_target: 限界管理基準値が目標管理基準値を上回っている。
  ridge_on_bound: >-
    選択された{% if parameter == "lambda" %}λ{% else %}η{% endif %}は探索範囲の端にある。
    {% if parameter == "lambda" and facts.ridge.weight == 0 %}ペナルティを与えてもレトロスペクティブパターンは改善しなかった。
    {% elif parameter == "lambda" %}αを大きくすれば、より強いペナルティまで探索できる。
    {% else %}このため、一部の年齢にはペナルティが全くかかっていない。{% endif %}
  case_levels_failed: 感度分析のケース「{{ case | case }}」では、MSYに基づく管理基準値が得られなかった。
  bootstrap_failures: >-
    ブートストラップ{{ runs | number }}回のうち{{ failed | number }}回で推定に失敗したため、残りから求めた区間は狭すぎる。
  survey_extrapolated: >-
    近年の年級群の調査指標値に、回帰に用いたデータの範囲を外れるものがある。
  target_beyond_data: >-
    SBmsyはこれまでに推定された最大の親魚量の{{ times | number(1) }}倍であり、外挿に基づく値である。
  catch_not_supplied: >-
    管理の助言の基礎となる将来予測では、年によって最大で試行の{{ (100 * probability) | number(figures=2) }}%で、
    資源が不足して予定の漁獲量を達成できない。
  runaway_is_lower: >-
    採用した解は、Fが現実的な範囲にある極小点のうち最良のものである。Fが0または無限大に向かうと目的関数はさらに小さくなるため、
    指標値は資源の規模を緩くしか制約していない。
