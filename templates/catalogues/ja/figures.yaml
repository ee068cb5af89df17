# Captions are Markdown; alt texts are plain.
figure:
  summary:
    caption: >-
      漁獲量、資源量、{% if "recruits" in value %}加入量{% else %}漁獲係数{% endif %}の推移と神戸プロット。
      白丸は{{ facts.last_year | years }}を示す。{% if value.biomass.lower is not none %}網掛けは{{ t('term.level') }}区間・領域である。{% endif %}
    alt: >-
      資源の推移を示す4つの図。{{ facts.last_year | years }}の漁獲量は{{ value.catch }}、資源量は{{ value.biomass }}であった。
  growth:
    caption: 年齢と成長
    alt: 年齢に対する体長と体重の曲線。
  maturity:
    caption: >-
      年齢別の成熟割合{% if results.at_age("maturity").nunique().max() > 1 %}（{{ facts.biology_years | years }}の平均）{% endif %}
    alt: 各年齢で成熟している個体の割合を示す折れ線。
  catch_shares:
    caption: "{{ facts.last_year | years }}の漁獲量の内訳"
    alt: "{{ facts.last_year | years }}の漁獲量の内訳を百分率で示す横棒グラフ。"
  catch:
    caption: 漁獲量の推移{% if t("fishery.year") %}。{{ t("fishery.year") }}{% endif %}
    alt: 年別の漁獲量の棒グラフ。最大は{{ value.catch.highest.year | years }}、最小は{{ value.catch.lowest.year | years }}。
  catch_numbers_at_age:
    caption: 年齢別漁獲尾数の推移
    alt: 各年の漁獲尾数を年齢別に積み上げた棒グラフ。
  catch_at_age:
    caption: 年齢別漁獲量の推移
    alt: 各年の漁獲量を年齢別に積み上げた棒グラフ。
  indices:
    caption: 資源量指標値の推移（各系列の平均を1とした相対値）
    alt: 年別の資源量指標値の折れ線。
  biomass:
    caption: >-
      資源量（左）と{% if "exploitation_pct" in value %}漁獲割合{% else %}漁獲係数{% endif %}（右）の推移
      {% if value.biomass.lower is not none %}。網掛けは{{ t('term.level') }}区間である。{% endif %}
    alt: >-
      年別の資源量と漁獲圧の折れ線。資源量の最大は{{ value.biomass.highest.year | years }}、最小は{{ value.biomass.lowest.year | years }}。
  ssb:
    caption: >-
      親魚量（左）と再生産成功率（右）の推移。再生産成功率は親魚量1 kg当たりの
      {% if settings.data.releases %}天然由来の{% endif %}加入量で、産卵した年に対して示した。
    alt: 年別の親魚量と再生産成功率の折れ線。
  f_at_age:
    caption: 年齢別漁獲係数の推移
    alt: 年齢ごとに描いた年別の漁獲係数の折れ線。
  mortality_sensitivity:
    caption: 全年齢の自然死亡係数（M）を増減させた場合の資源量、親魚量および加入量
    alt: 自然死亡係数を変えた場合の年別の資源量、親魚量、加入量。
  releases:
    caption: 人工種苗の放流尾数の推移
    alt: 年別の放流尾数の棒グラフ。最大は{{ value.released.highest.year | years }}。
  spr:
    caption: "%SPR（漁獲がない場合に対する加入量当たり親魚量の割合）の推移"
    alt: 年別の%SPRの折れ線。最終年は{{ value.spr_pct }}。
  per_recruit:
    caption: 現状の漁獲圧（{{ t("term.current_f") }}）に対する比と、加入量当たり漁獲量（左）および%SPR（右）の関係
    alt: 漁獲圧に対する加入量当たり漁獲量と%SPRの曲線。各基準値の位置を示す。
  stock_recruit:
    caption: >-
      親魚量と加入量の関係。点線は{% if settings.data.releases %}天然由来の{% endif %}加入量の90%が含まれると推定される範囲、
      図中の数字は加入した年を示す。
    alt: 親魚量に対する加入量の散布図と、{{ t("curve." ~ settings.stock_recruit.curve) }}の再生産曲線。
  kobe:
    caption: >-
      MSYを実現する水準に対する{{ t("term.managed") }}と漁獲圧の比（神戸プロット）。
      白丸は{{ facts.last_year | years }}{{ t("figure.region") }}を示す。
    alt: &kobe >-
      神戸プロットの4つの領域における資源の軌跡。最終年は{{ t("symbol.b_bmsy") }} = {{ value.b_bmsy }}、F/Fmsy = {{ value.f_fmsy }}。
  kobe_levels:
    caption: "{{ t('label.b_target') }}、{{ t('label.b_limit') }}および{{ t('label.b_ban') }}を示した神戸プロット"
    alt: *kobe
  untuned:
    caption: チューニングを行った場合（ベースケース）と行わない場合のコホート解析の結果
    alt: チューニングの有無による年別の資源量、親魚量、加入量。
  index_fit:
    caption: "{{ t.index(subject) }}への当てはまり。経年変化（左）、残差（中央）、対応する推定値との関係（右）を示す。"
    alt: "{{ t.index(subject) }}の観測値と予測値、およびその残差。"
  retrospective:
    caption: >-
      {{ t("format.of_case", case=subject) }}レトロスペクティブ解析。各線は、凡例の年までのデータによる資源評価の結果である。
    alt: データの最終年を順に遡らせた資源評価による年別の推定値。
  yield_curve:
    caption: 平衡状態における平均親魚量と年齢別の平均漁獲量の関係、および管理基準値{{ t("term.proposed") }}
    alt: 親魚量に対する長期的な漁獲量を年齢別に積み上げた山型の曲線。
  harvest_rule:
    caption: >-
      漁獲管理規則{{ t("term.proposed") }}。縦軸を漁獲圧とした場合（左）と漁獲量とした場合（右）を示す。
      {% if "ages" in facts %}漁獲量は平衡状態の年齢組成を仮定した値である。{% endif %}
    alt: 漁獲圧と漁獲量は禁漁水準で0から増え始め、漁獲圧は限界管理基準値以上で一定となる。
  projection:
    caption: >-
      {{ facts.advice.rule | rule }}の漁獲管理規則{{ t("term.proposed") }}と{{ "f_current" | rule }}による将来予測
      {% if several_scenarios %}（{{ t.scenario(subject) }}）{% endif %}。
      太線は{{ t("term." ~ facts.centre, of="予測") }}、網掛けは{{ t.interval }}%予測区間、細線は個々の試行の例である。
    alt: 2通りの漁獲の方法による、資源と漁獲量の過去の値と予測値。
  region: >-
    {% if results.has("curves", curve="kobe_base") %}、灰色の範囲はその{{ t('term.level') }}領域{% endif %}
  effort:
    caption: 漁獲努力量の推移
    alt: 年別の漁獲努力量の折れ線。
  kobe_by_case:
    caption: 基本モデル別の神戸プロットと、{{ facts.last_year | years }}の{{ t('term.level') }}領域
    alt: 基本モデルごとに描いた、神戸プロットにおける資源の軌跡。
  status_by_case:
    caption: 基本モデル別のB/BmsyとF/Fmsy、およびその{{ t('term.level') }}区間
    alt: 基本モデルごとの、年別の相対資源量と相対漁獲圧の折れ線。
  production:
    caption: 余剰生産量と資源量の関係（左）および余剰生産量の推移（右）。網掛けは{{ t('term.level') }}区間である。
    alt: 資源量に対する余剰生産量の山型の曲線と、年別の余剰生産量の折れ線。
  index_and_biomass:
    caption: 資源量とその{{ t('term.level') }}区間、および漁具能率で割った各指標値
    alt: 年別の資源量の折れ線と、その周りに点で示した換算後の指標値。
  biomass_change:
    caption: 各年から翌年への資源量の変化とその要因
    alt: 年別の余剰生産、漁獲、過程誤差の積み上げ棒グラフと、その合計の折れ線。
  priors:
    caption: 事前分布と推定値の分布（対数軸上の確率密度）
    alt: 事前分布を与えた各パラメータの、事前分布と推定値の分布の曲線。
  residuals:
    caption: >-
      {{ t("format.of_case", case=subject) }}一期先予測残差。経年変化（左）、自己相関とその95%限界（中央）、正規分布との比較（右）を示す。
    alt: 漁獲量と各指標値について残差を診断する3つの図。
  draws:
    caption: 将来予測のために抽出した真の資源の例
    alt: 形状パラメータに対する増加率と、環境収容力に対するMSYの散布図。
  projection_by_case:
    caption: >-
      真の資源の抽出元の基本モデル別に示した、{{ facts.advice.rule | rule }}の将来予測。線は中央値、網掛けは{{ t.interval }}%予測区間である。
    alt: 基本モデルごとの資源量、漁獲係数、漁獲量の予測値。
  index_fits:
    caption: 各指標値への当てはまり{% if "ridge" in facts %}（リッジペナルティなし、あり、およびλが1に近い場合）{% endif %}
    alt: 各指標値の年別の観測値と予測値の線。
  index_residuals:
    caption: 各指標値の対数残差
    alt: 各指標値の年別の残差。
  ridge_search:
    caption: >-
      リッジペナルティの探索。値が小さいほど良い。空白は、解析またはそのレトロスペクティブ計算のいずれかで解が得られなかった点である。
    alt: 粗い格子と細かい格子におけるレトロスペクティブ誤差と、選択した点。
  leave_one_out:
    caption: 指標値を1つずつ除いた場合の資源評価の結果
    alt: 各指標値を除いた場合の年別の資源量、親魚量、加入量。
  profile:
    caption: "{{ facts.last_year | years }}のFに対する目的関数のプロファイル。谷が狭いほど、そのFはよく定まっている。"
    alt: 最終年の漁獲係数に対する目的関数の谷型の曲線。
  jitter:
    caption: 無作為な初期値から始めた探索の到達点
    alt: 最終年の親魚量に対する目的関数の散布図。
  bootstrap:
    caption: 推定値とブートストラップによる90%区間
    alt: 年別の資源量、親魚量、加入量、漁獲係数と、網掛けで示した区間。
  survey:
    caption: 近年の年級群の豊度を求めるための回帰
    alt: 調査指標値に対する推定資源尾数の散布図と、回帰線および近年の年級群。
  widrig:
    caption: 漁獲努力量と全減少係数の関係。回帰線の切片がMである。
    alt: 努力量に対する全減少係数の平均の散布図と回帰線。
  sensitivity:
    caption: 感度分析の各ケースの結果
    alt: 感度分析の各ケースにおける年別の資源量、親魚量、加入量。
  alternatives:
    caption: 各代替シナリオにおける親魚量と漁獲量の平均値（漁獲管理規則を適用する年は{{ facts.advice.rule | rule }}）
    alt: 代替シナリオごとの平均親魚量と平均漁獲量の予測値の折れ線。
