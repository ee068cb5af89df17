# Axes, legends and column headings. Plain text.
label:
  year: "{% if settings.fishery.first_month == 1 %}年{% else %}漁期年{% endif %}"
  age: 年齢
  of_age: "{{ age | replace('+', '') }}歳{% if '+' in age | string %}以上{% endif %}"
  total: 合計
  others: その他
  "yes": 該当
  item: 項目
  value: 値
  description: 説明
  data_set: データセット
  data_source: 基礎情報、関係調査等

  catch: 漁獲量
  catch_numbers: 漁獲尾数
  catch_share_pct: 漁獲量に占める割合
  effort: 漁獲努力量
  biomass: 資源量
  ssb: 親魚量
  numbers: 資源尾数
  recruits: 加入量
  wild_recruits: 天然加入量
  hatchery_recruits: 放流加入量
  not_fitted: 当てはめに用いない年
  with_hatchery: 天然と放流の合計
  rps: 再生産成功率
  f: "{% if 'ages' in facts %}F（年齢平均）{% else %}漁獲係数F{% endif %}"
  f_at_age: 漁獲係数F（/年）
  exploitation_pct: 漁獲割合
  spr_pct: "%SPR"
  ypr: 加入量当たり漁獲量（g）

  length: "{{ settings.ecology.growth.length_name | text }}（cm）"
  weight: 体重（kg）
  maturity: 成熟割合
  maturity_pct: 成熟割合
  natural_mortality: M（/年）
  selectivity: 選択率

  index: 指標値
  relative_index: 相対値
  nominal: ノミナル
  standardised: 標準化
  observed: 観測値
  fitted: 予測値
  residual: 対数残差
  follows: 対応する量
  index_years: 年数
  q: q
  sigma: σ
  mohn: Mohn's ρ = {{ rho | number(2) }}

  released: 放流尾数
  release_year: 放流年
  at_recruitment: "{% if lag == 0 %}放流した年{% elif lag == 1 %}放流の翌年{% else %}放流の{{ lag }}年後{% endif %}"
  contribution_pct: 混入率
  release_survival: 添加効率

  curve: 再生産関係式
  loss: 最適化法
  autocorrelation: 自己相関
  sr_a: a
  sr_b: b
  sr_sd: S.D.
  sr_rho: ρ
  aicc: AICc
  delta_aicc: ΔAICc
  on_bound: 境界値
  adopted_curve: 採用された関係
  fitted_curve: 推定した関係
  refitted_curve: 本年度の再推定
  recruit_interval: 加入量の90%範囲

  b_target: 目標管理基準値{{ t('term.proposed') }}
  b_limit: 限界管理基準値{{ t('term.proposed') }}
  b_ban: 禁漁水準{{ t('term.proposed') }}
  level: "{% if level.startswith('b_0') %}{{ t('term.b') }}{{ level[2:] }}{% else %}{{ t('symbol.' ~ level) }}{% endif %}"
  b_bmsy: "{{ t('symbol.b_bmsy') }}"
  f_fmsy: F/Fmsy
  f_msy: Fmsy
  f_current: "{{ t('term.current_f') }}"
  spr_pct_msy: Fmsyに対応する%SPR
  at_msy: MSYを実現する水準
  reference_point: 基準値
  multiple_of_current_f: F/{{ t('term.current_f') }}
  f_to_current: F/{{ t('term.current_f') }}
  f_point: >-
    {% if point == "f_current" %}{{ t("term.current_f") }}
    {% elif point.startswith("f_spr") %}F{{ point[5:] }}%SPR
    {% else %}{{ {"f_msy": "Fmsy", "f_01": "F0.1", "f_max": "Fmax"}[point] }}{% endif %}

  beta: β
  harvest_rule: 漁獲の方法
  rule: 漁獲管理規則{{ t('term.proposed') }}（{{ rule }}）
  past: 資源評価結果
  prediction_interval: "{{ t.interval }}%予測区間"
  probability_above: 上回る確率（%）
  probability_above_in: "{{ year | years }}に上回る確率（%）"

  surplus_production: 余剰生産量
  production: 余剰生産
  production_curve: 余剰生産曲線
  single_years: 各年の値
  process_error: 過程誤差
  net_change: 正味の変化
  biomass_change: 資源量の変化
  b_k: B/K
  yield: 漁獲量
  parameter: パラメータ
  prior: 事前分布
  estimate: 推定値
  fixed: 固定
  prior_of: "{{ case }}：事前分布"
  estimate_of: "{{ case }}：推定値"
  density: 確率密度
  one_step_residual: 残差
  lag: ラグ
  acf: 自己相関
  normal_quantile: 正規分布の分位点
  excluded: 除外
  check: 診断項目
  criterion: >-
    {% if criterion == "ever_below_limit" %}一度でも限界を下回る（{{ (100 * threshold) | exact }}%以下）
    {% else %}{{ {"above_target": "目標", "above_limit": "限界"}[criterion] }}を上回る（{{ (100 * threshold) | exact }}%以上）{% endif %}

  catch_weight: 漁獲物の体重（kg）
  exponent: b
  index_weight: 重み
  fitted_at: >-
    {% if "ridge" in facts %}{{ t("format.lambda", case=case) }}{% if case == "base" %}（ベースケース）{% endif %}
    {% else %}予測値{% endif %}
  eta: η
  lambda: λ
  coarse: 粗い格子
  fine: 細かい格子
  chosen: 選択した値
  ridge_criterion: "{% if settings.assessment.ridge.criterion == 'rmspe' %}RMSPEの平均{% else %}|Mohn's ρ|{% endif %}"
  terminal_f: "{{ facts.last_year | years }}のF"
  rise: 目的関数の増分
  last_ssb: "{{ facts.last_year | years }}の親魚量"
  regression: 回帰線
  estimated_classes: 推定された年級群
  assumed_classes: 近年の年級群
  numbers_of_age: "{{ age }}歳の資源尾数"
  pairs_of_years: 連続する2年の組
  z: Zの平均（/年）
  mean_z: "{{ settings.mortality_estimates.widrig.ages | replace('-', '〜') }}歳の平均"
  case: ケース
  in_year: "{{ year | years }}"
  reference_points: 管理基準値等
  regime: "{{ settings.stock_recruit.regimes[regime] | map('years') | listed }}のレジーム"
  alternative: 代替シナリオ
  alternative_group: "{% if years %}漁獲量を{{ years }}年間一定{% else %}その他の代替シナリオ{% endif %}"
  above_by_beta: "{{ t('label.b_' ~ level) }}を上回る確率（β別）"

earlier:
  name: "{{ year }}年度評価"
  present: 本評価
