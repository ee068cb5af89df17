# SAM, the catch-at-age model and the Kalman cohort analysis. Markdown.
linked:
  overview: >-
    {{ (facts.first_year ~ "-" ~ facts.last_year) | years }}の年齢別資源尾数と漁獲係数を、年齢別漁獲尾数と
    {{ settings.assessment.tuning | length }}種類の資源量指標値から、{{ t(settings.model ~ ".one_line") }}により推定した。
    {% if value.biomass.lower is not none %}{{ facts.last_year | years }}の親魚量の90%信頼区間は{{ value.ssb.lower }}〜{{ value.ssb.upper }}である。
    管理基準値と将来予測は点推定値に基づき、この不確実性を含まない。{% endif %}
    評価の流れを{{ ref.section.flow }}に、計算式を{{ ref.section.methods }}に示す。
  indices: >-
    指標値$k$は、対象とする年齢と時期の資源尾数、資源量または親魚量$X_k$に、漁具能率$q_k$と指数$b_k$で従う（{{ ref.table.index_fit }}）。
  fit: >-
    {% set rows = results.table("index_fit", case="base") %}
    {% set worst = rows.loc[rows["residual"].abs().idxmax()] %}
    指標値への当てはまりを{{ ref.table.index_fit }}に示す。絶対値が最大の対数残差は、{{ worst.year | years }}の{{ t.index(worst["index"]) }}の
    {{ worst.residual | number(2) }}であった。
    {% if drawn("catch_residuals") %}年齢別漁獲尾数の残差を{{ ref.figure.catch_residuals }}に示す。{% endif %}
    {% if "smoothing_pct" in value %}平滑化による総資源尾数の変化は{{ value.smoothing_pct.lowest }}〜{{ value.smoothing_pct.highest }}であった。{% endif %}

sam:
  one_line: 状態空間型の年齢構成モデル（SAM）
  states: >-
    {% set s = settings.assessment %}
    $y$年$a$歳の資源尾数$N$と漁獲係数$F$の対数を、観測されない状態とする。最高齢はプラスグループである。過程誤差$\eta$は正規分布に従い、その標準偏差は
    {% if s.process_sd == "estimate" %}推定した{% else %}{{ s.process_sd | exact }}に固定した{% endif %}。変化量$\xi$は正規分布に従い、
    {{ {"none": "年齢間で独立である", "equal": "すべての年齢間で等しい相関をもつ", "ar1": "年齢が離れるほど弱い相関をもつ"}[s.f_correlation] }}。
    加入量の対数は{% if s.recruitment == "random_walk" %}ランダムウォークに従う{% else %}{{ t("curve." ~ s.recruitment) }}の曲線のまわりで変動する{% endif %}。
  catch: 年齢別漁獲尾数は、Baranovの漁獲方程式のまわりで対数正規分布に従う。
  estimation: >-
    状態をラプラス近似で積分し、パラメータを最尤推定した（{{ ref.table.model_parameters }}）。信頼区間は対数に対するデルタ法による。
    {% if "ssb_at_spawning" in value %}本報告と管理の助言に用いる親魚量は、年初の値である。{{ facts.last_year | years }}の産卵期の親魚量は
    {{ t("format.estimate", v=value.ssb_at_spawning) }}であった。{% endif %}

catch_at_age:
  one_line: 選択率一定の統計的年齢構成モデル
  states: >-
    {% set s = settings.assessment %}
    各年級群を過程誤差なしで前進計算する。最高齢はプラスグループである。漁獲係数は、年ごとの水準$f_y$と、経年的に一定の選択率$s_a$の積であり、選択率は
    {{ s.flat_from if s.flat_from is not none else facts.ages[-2] }}歳以上で1とした。加入量の対数は、スティープネス{{ s.steepness | exact }}の
    ベバートン・ホルト型の曲線のまわりで、標準偏差{{ s.recruitment_sd | exact }}の正規分布に従う。
  catch: >-
    年齢別漁獲尾数はBaranovの漁獲方程式に従う。総漁獲量は標準偏差{{ settings.assessment.catch_sd | exact }}の対数正規誤差をもち、年齢組成は
    毎年{{ settings.assessment.sample_size | exact }}尾の多項分布の標本として観測されるとした。
  estimation: >-
    加入量の残差を罰則とした尤度を最大化した。信頼区間は対数に対するデルタ法により、与えた分散は既知とみなした。

kalman_cohort:
  one_line: 総資源尾数をカルマン平滑化したコホート解析
  cohorts: >-
    $y$年$a$歳の資源尾数$N$を、漁獲尾数$C$からPopeの近似式[@pope1972]で後退計算した。高齢の2つの年齢のFは等しいとした。最終年の選択率は直前
    {{ settings.assessment.selectivity_years }}年間の平均とし、Fの水準は、対象に比例し正規誤差をもつ指標値に最もよく当てはまる値とした。
  smoothing: >-
    総資源尾数$T$は年齢別の合計に誤差を加えたものであり、誤差は生残率$\phi$で翌年に持ち越される。毎年、合計の
    {{ (100 * settings.assessment.process_cv) | exact }}%を標準偏差とする正規誤差$\eta$が加わる。$T$は、カルマンフィルタと平滑化により指標値から推定した。
  assumptions: >-
    各年の年齢別資源尾数は合計が$T$となるように比例配分し、Fはそこから漁獲尾数を得る値とした。考え方はKAFKAモデルによるが、
    以上の仮定は本実装のものであり、結果が同モデルと一致するとは限らない。

heading:
  sam: 状態空間モデル
  catch_at_age: 統計的年齢構成モデル
  kalman_cohort: コホート解析と平滑化

flow:
  linked: "**{{ t(settings.model ~ '.one_line') }}**（{{ ref.section.methods }}）"

warning:
  parameter_at_limit: >-
    {% if kind == "rho" %}Fの年齢間の相関は、取りうる範囲の端に推定された。
    {% elif kind == "sr_b" %}モデル内の再生産曲線の形は、データからは定まらない。
    {% else %}{{ {"sd_f": "F", "sd_n": "生残", "sd_catch": "漁獲尾数", "sd_index": "指標値", "sd_recruits": "加入量"}[kind] }}の誤差は
    ほぼ0と推定されており、信頼区間が狭すぎる可能性がある。{% endif %}
  catch_estimated: >-
    {{ years | years }}には、欠測または0の年齢別漁獲尾数がある。これらは当てはめから除き、本報告ではモデルの推定値を示した。

parameter:
  exponent: "{{ index }}のb"
  sd_f: Fの対数の変化の標準偏差（{{ age }}歳から）
  sd_n: 過程誤差の標準偏差（{{ age }}歳から）
  sd_catch: 漁獲尾数の対数の標準偏差（{{ age }}歳から）
  sd_recruits: 加入量の対数の標準偏差
  f_correlation: Fの対数の変化の相関

label:
  ssb_at_spawning: 産卵期の親魚量
  f_bar: "{{ settings.assessment.mean_f_ages | replace('-', '〜') }}歳のF"

definition:
  ssb_at_spawning: 産卵までの死亡を差し引いた親魚量
  f_bar: 指定した年齢の漁獲係数の平均
  smoothing_pct: 平滑化による総資源尾数の変化
  unfished_recruits: モデル内の再生産関係における、漁獲がない場合の加入量

figure:
  catch_residuals:
    caption: 年齢別漁獲尾数の対数残差。赤は観測値が予測値より多いことを示す。
    alt: 漁獲尾数の残差で色分けした、年と年齢の格子。

table:
  model_parameters:
    caption: 分散のパラメータ（複数の年齢で共通のものは最若齢で示す）
