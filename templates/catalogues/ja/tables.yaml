# Captions and notes are Markdown; the entries under status, meaning and reference_case are plain.
table:
  summary_status:
    caption: MSY、資源の水準と動向、およびABC
    note: >-
      {% if not settings.harvest_rule.adopted %}ABCは、漁獲管理規則が採用された後に算定する。{% endif %}
      {% if value.msy.lower is not none %}括弧内の範囲は{{ t('term.level') }}区間である。{% endif %}
  summary_recent:
    caption: 近年の推定値と将来の予測値
    note: >-
      斜体は{% if several_scenarios %}「{{ t.scenario(facts.advice.scenario) }}」の場合の{% endif %}
      {{ t("term." ~ facts.centre, of="将来予測") }}である。{{ t("fishery.year") }}{{ t("fishery.provisional") }}
      {% if value[managed].lower is not none %}括弧内は{{ t.interval }}%区間である。{% endif %}
  data_sets:
    caption: 本評価に用いたデータセット
  catch:
    caption: 漁獲量（トン）
    note: "{{ t('fishery.year') }}{{ t('fishery.provisional') }}"
  effort:
    caption: 漁獲努力量（{{ settings.data.effort.unit | text }}）
  estimates:
    caption: "{{ t('format.of_case', case=subject) }}資源解析結果と{{ t('term.level') }}区間"
  parameters:
    caption: 事前分布、および推定値と{{ t('term.level') }}区間
    note: >-
      事前分布は対数正規分布であり、中央値と、括弧内に対数の標準偏差を示した。
      各qは、当てはめに用いた尺度の指標値と資源量（トン）とを対応づける。
  levels:
    caption: 各管理基準値{{ t("term.proposed") }}における平衡状態と{{ t('term.level') }}区間
  checks:
    caption: 推定結果の診断
    note: 太字はp値が0.05未満であることを示す。
  index:
    caption: "{{ t.index(subject) }}"
    note: 相対値は、各系列をその平均値で割った値である。
  history:
    caption: 資源解析結果
  releases:
    caption: 人工種苗の放流尾数、混入率および添加効率
    note: 「–」は、混入率が調査されていない年級群を示す。
  per_recruit:
    caption: 漁獲圧の基準値（現状の漁獲圧に対する比）
  biology:
    caption: 年齢別の体重、成熟割合および自然死亡係数
    note: "{{ t('age.biology_note') }}"
  index_fit:
    caption: 各指標値に対応する量と当てはまり
    note: 指標値は、対応する量（トンまたは尾）のb乗にqを乗じた値で表される。σはモデルにおける誤差の標準偏差（対数スケール）である。
  indices:
    caption: 資源量指標値
  ridge_fits:
    caption: 3通りのλにおける各指標値への当てはまり
  sensitivity:
    caption: 感度分析の結果
    note: ベースケースを含むいずれの行も、そのケースの推定値に当てはめた再生産関係を用いている。
  mortality:
    caption: 本評価で仮定した年齢別の自然死亡係数（/年）と、他の方法による推定値
  total_mortality:
    caption: 単位努力量当たり漁獲尾数から求めた、各年齢・各年から翌年までの全減少係数Z
  recovery:
    caption: >-
      βと開始時の親魚量（{{ unit }}）別の、{{ settings.reference_points.recovery.years }}年後に{{ t("label.b_target") }}を上回る確率（%）
    note: 太字は、条件を満たす最小の親魚量を示す。
  alternatives:
    caption: >-
      各代替シナリオ（{{ facts.advice.rule | rule }}）
      {% if subject == "p_target" %}において親魚量が{{ t("label.b_target") }}を上回る確率（%）
      {% elif subject == "p_short" %}において予定の漁獲量を達成できない確率（%）
      {% else %}における{{ t.name(subject) }}（{{ unit }}）{% endif %}
    note: "{% if subject == 'p_short' %}常に漁獲量を達成できたシナリオは省略した。{% endif %}"
  alternatives_by_beta:
    caption: 代替シナリオとβ別の、{{ value.target_year | years }}に各水準を上回る確率（%）
  at_age:
    caption: >-
      年齢別{{ {"catch_numbers": "漁獲尾数", "f": "漁獲係数", "numbers": "資源尾数", "biomass": "資源量"}[subject] }}
      {% if unit %}（{{ unit }}）{% endif %}
    note: "{% if settings.data.plus_group %}値が途中で終わる行では、その最後の年齢がプラスグループである。{% endif %}"
  msy_settings:
    caption: MSYを実現する水準の推定に用いたパラメータ
    note: "{{ t('age.biology_note') }}"
  projection_settings:
    caption: 将来予測に用いたパラメータ
    note: "{{ t('age.current_f') }}"
  beta:
    caption: >-
      {% if subject.startswith("p_") %}将来の{{ t("term.managed") }}が{{ t("label.b_" ~ subject[2:]) }}を上回る確率（%）
      {% else %}将来の{{ t.name(subject) }}（{{ unit }}）{% endif %}
    note: >-
      漁獲管理規則は{{ facts.management_start | years }}から適用する。太字は、達成を評価する{{ value.target_year | years }}の値である。
      最下行は現状の漁獲圧を続けた場合である。
  criteria:
    caption: 各βにおけるリスク基準の確率（%）
    note: 太字は基準を満たさない値を示す。「目標」は{{ t("label.b_target") }}、「限界」は{{ t("label.b_limit") }}を指す。
  risk:
    caption: >-
      {{ (facts.management_start ~ "-" ~ value.target_year) | years }}に{{ t("term.managed") }}が各水準を一度でも下回る確率（%）
    note: >-
      {% if settings.reference_points.risk_shares | default([]) %}{% set share = settings.reference_points.risk_shares[-1] %}
      B{{ share }}msyはMSYの{{ (100 * share) | exact }}%の漁獲量が得られる資源量であり、他も同様である。{% endif %}
  stock_recruit:
    caption: 再生産関係式のパラメータ
    note: >-
      パラメータは、加入量を千尾、親魚量をトンで表した場合の値である（{{ ref.equation.recruitment }}）。
      S.D.は、自己相関ρによる分を除いた各年の偏差の標準偏差である。
  stock_recruit_fits:
    caption: >-
      {{ facts.stock_recruit_years | join("-") | years }}の加入量に当てはめた再生産関係。太字は管理の助言に用いた型を示す。
    note: >-
      パラメータは、加入量を千尾、親魚量をトンで表した場合の値である。自己相関の「二段階」は再生産関係の残差から後で推定したもので、
      AICcは変わらない。「同時」は再生産関係と同時に推定したものである。「境界値」は、データからbまたはρが定まらないことを示す。
  reference_points:
    caption: 管理基準値{{ t("term.proposed") }}とMSY
    note: >-
      {% if "ages" in facts %}Fmsyは年齢平均であり、年齢別の値は{{ ref.table.msy_settings }}に示す。
      {% if settings.reference_points.adopted and not settings.reference_points.adopted.f_msy %}
      管理の助言では、Fmsyとそれに対応する%SPRおよびUmsyに再推定値を用いた。{% endif %}{% endif %}
      {% if value.msy.lower is not none %}括弧内は{{ t('term.level') }}区間である。{% endif %}
  last_year:
    caption: "{{ facts.last_year | years }}の{{ t('term.managed') }}と漁獲圧"
  first_year:
    caption: "{{ facts.management_start | years }}に予測される漁獲量と漁獲圧"
  target_year:
    caption: "{{ value.target_year | years }}に予測される{{ t('term.managed') }}と、各水準を上回る確率"
  overview:
    caption: 将来予測の概要
    note: 複数年にわたる列は、各年の値の平均である。

status:
  b_msy:
    name: MSYを実現する{{ t('term.managed') }}（{{ t('symbol.b_msy') }}）
    value: "{{ t('format.estimate', v=value.b_msy) }}"
  biomass_level:
    name: "{{ facts.last_year | years }}の{{ t('term.managed') }}の水準"
    value: MSYを実現する水準{{ t("term.side", a=value.b_bmsy, b=1) }}（{{ t("symbol.b_bmsy") }} = {{ value.b_bmsy }}）
  fishing_level:
    name: "{{ facts.last_year | years }}の漁獲圧の水準"
    value: MSYを実現する水準{{ t("term.side", a=value.f_fmsy, b=1) }}（F/Fmsy = {{ value.f_fmsy }}）
  trend:
    name: "{{ t('term.managed') }}の動向（{{ (facts.trend.first_year ~ '-' ~ facts.last_year) | years }}）"
    value: >-
      {{ t("term." ~ facts.trend.verdict) }}{% if facts.trend.overridden %}（著者の判断による）{% endif %}
  msy:
    name: 最大持続生産量（MSY）
    value: "{{ t('format.estimate', v=value.msy) }}"
  abc:
    name: "{{ facts.management_start | years }}のABC"
    value: "{{ value.abc }}"

reference_case:
  base: "{% if facts.base_cases | default([]) | length > 1 %}統合結果{% else %}助言に使用{% endif %}"
  simulated: 再推定値{% if settings.stock_recruit.adopted %}（採用された関係）{% endif %}
  refitted: 再推定値（再推定した関係）

meaning:
  b_target: "{{ t('label.b_target') }}：MSYを実現する{{ t('term.managed') }}"
  b_limit: "{{ t('label.b_limit') }}：{{ t('levels.limit') }}"
  b_ban: "{{ t('label.b_ban') }}：{{ t('levels.ban') }}"
  msy: 最大持続生産量
  f_msy: MSYを実現する漁獲係数
  spr_pct_msy: Fmsyに対応する%SPR
  exploitation_pct_msy: Fmsyに対応する漁獲割合
  ssb: 親魚量
  biomass: 資源量
  f: 漁獲係数{% if "ages" in facts %}（年齢平均）{% endif %}
  f_at_age: "{{ facts.ages[0] }}歳〜{{ facts.ages[-1] | aged }}"
  exploitation_pct: 漁獲割合
  spr_pct: 漁獲がない場合に対するSPRの割合
  b_bmsy: MSYを実現する水準に対する{{ t('term.managed') }}の比
  f_fmsy: Fmsyに対する漁獲圧の比{% if "ages" in facts %}（%SPRで換算）{% endif %}
