# The title block, headings and numbering.
front:
  page_title: >-
    {{ t("format.fiscal_year", year=facts.year) }}{{ report.species | text }} {{ report.stock | text }}の資源評価
  heading: >-
    [{{ t("format.fiscal_year", year=facts.year) }}]{.title-line}{{ report.species | text }} {{ report.stock | text }}の資源評価
    {% if report.style == "model_comparison" %}モデルの比較{% endif %}
    {% if report.scientific_name %}[*{{ report.scientific_name }}*]{.title-line .scientific}{% endif %}
  byline: "{{ report.organisation | proper_name }}"
  authors: "{% if report.authors %}{{ report.authors | map('proper_name') | listed }}{% endif %}"
  participants: >-
    {% if report.participants %}参画機関：{{ report.participants | map("proper_name") | listed }}{% endif %}
  notice: >-
    {% set warnings %}
    {% if facts.precision == "quick" %}本報告は簡易な精度による草稿であり、計算の反復回数が少ないため管理の助言には使えない。{% elif report.draft %}本報告は査読用の草稿である。{% endif %}
    {% if report.simulated %}データはシミュレーションで生成したものであり、実在の資源を表すものではない。{% endif %}
    {% if not report.official %}本報告は公式の刊行物ではない。{% endif %}
    {% endset %}
    {% if warnings | trim %}**{{ warnings | trim }}**{% endif %}{{ report.credit | text }}
  running_head: "{{ report.document_number or facts.stock ~ ' ' ~ facts.year }}"
  running_mark: >-
    {{ ((["簡易精度の草稿"] if facts.precision == "quick" else ["草稿"] if report.draft else [])
    + (["模擬データ"] if report.simulated else [])
    + ([] if report.official else ["公式の刊行物ではない"])) | join("／") }}
  contents: 目次
  in_japanese: 和文

number:
  summary:
    heading: "{{ title }}"
    reference: 要約
    figure: "要約図\u00a0{{ number }}"
    table: "要約表\u00a0{{ number }}"
  chapter:
    heading: "{{ number }}．{{ title }}"
    reference: 第{{ number }}章
    figure: "図\u00a0{{ chapter }}-{{ number }}"
    table: "表\u00a0{{ chapter }}-{{ number }}"
  appendix:
    heading: "補足資料\u00a0{{ number }}\u3000{{ title }}"
    reference: "補足資料\u00a0{{ number }}"
    figure: "補足図\u00a0{{ chapter }}-{{ number }}"
    table: "補足表\u00a0{{ chapter }}-{{ number }}"
  section:
    heading: （{{ number }}）{{ title }}
    reference: "{{ within }}（{{ number }}）"
  equation: 式（{{ number }}）
  equation_tag: \({{ number }}\)

heading:
  summary: 要約
  data_sets: データセット
  ecology: 生態
  distribution: 分布・回遊
  growth: 年齢・成長
  maturity: 成熟・産卵
  predation: 被捕食関係
  fishery: 漁業の状況
  fishery_overview: 漁業の概要
  catch: 漁獲量の推移
  effort: 漁獲努力量
  stock_status: 資源の状態
  assessment_method: 資源評価の方法
  indices: 資源量指標値の推移
  biomass: 資源量と漁獲圧の推移
  releases: 種苗放流と加入量
  per_recruit: 加入量当たり漁獲量と親魚量
  stock_recruit: 再生産関係
  msy: MSYを実現する水準
  status: 資源の水準・動向および漁獲圧の水準
  conclusion: 資源評価のまとめ
  comments: その他
  references: 引用文献
  flow: 資源評価の流れ
  methods: 計算方法
  production: 余剰生産量
  production_model: 余剰生産モデル
  data_and_priors: データ、事前分布および推定値
  merging: "{% if facts.base_cases | length > 1 %}基本モデルの統合{% else %}不確実性{% endif %}"
  standardisation: 資源量指標値の標準化
  inputs: 年齢別漁獲尾数と生物パラメータ
  cohort_analysis: コホート解析
  ridge: リッジペナルティ
  natural_mortality: 他の方法による自然死亡係数
  sensitivity: 感度分析
  alternatives: 代替シナリオ
  hatchery_method: 天然由来と放流由来の加入量
  per_recruit_method: YPR、SPRおよびF/Fmsy
  diagnostics: モデル診断
  tables_at_age: 年齢別の解析結果
  reference_points: 管理基準値{{ t("term.proposed") }}と禁漁水準{{ t("term.proposed") }}
  projections: 漁獲管理規則{{ t("term.proposed") }}に基づく将来予測
  projection_settings: 将来予測の設定
  harvest_rule: 漁獲管理規則{{ t("term.proposed") }}
  first_year: "{{ facts.management_start | years }}の予測値"
  later_years: "{{ (facts.management_start + 1) | years }}以降の予測"
  projection_methods: 将来予測の方法
  parameters: 各種パラメータと評価結果の概要
  supplement: その他の資料

flow:
  catch_at_age: 年齢別・年別漁獲尾数（{{ (facts.first_year ~ "-" ~ facts.last_year) | years }}）
  biology: 年齢別の体重、成熟割合、自然死亡係数
  indices: 資源量指標値
  vpa: >-
    **{% if settings.assessment.ridge %}リッジペナルティ付き{% endif %}
    {% if settings.assessment.tuning %}チューニング{% endif %}コホート解析**（{{ ref.section.methods }}）
  catch: '漁獲量[（{{ (facts.first_year ~ "-" ~ facts.last_year) | years }}）]{.whole}'
  priors: 事前分布と固定値
  spict: "**状態空間型の余剰生産モデル**（{{ ref.section.methods }}）"
  merge: >-
    {% if facts.base_cases | length > 1 %}各基本モデルから乱数を生成して統合{% else %}推定結果から乱数を生成{% endif %}
  biomass_and_f: 年別の資源量と漁獲係数
  production_levels: MSY、Bmsy、Fmsy
  numbers_at_age: 年齢別・年別の資源尾数と漁獲係数
  recruits: 年別の親魚量と加入量{% if settings.data.releases %}（天然・放流）{% endif %}
  stock_recruit: 再生産関係
  forward: "{{ facts.management_start | years }}までの資源尾数の前進計算"
  levels: 管理基準値と禁漁水準（{{ ref.section.reference_points }}）
  rule: 漁獲管理規則
  projection: "{{ facts.management_start | years }}以降の将来予測（{{ ref.section.projections }}）"
  abc: "{{ facts.management_start | years }}のABC"
  note: 点線の枠内は、資源管理方針に関する検討会（ステークホルダー会合）の決定に基づく。

index:
  title: 資源評価報告書
  stock: 系群
  name: >-
    {{ report.species | text }} {{ report.stock | text }}
    {% if report.simulated %}（模擬データ）{% endif %}
    {% if facts.precision == "quick" %}（簡易精度の草稿）{% endif %}
  year: 年度
  biomass: 資源の水準
  fishing: 漁獲圧の水準
  trend: 動向
  links: 報告書
  language: 日本語
  plain_name: "{{ report.species | text }}\u00a0{{ report.stock | text }}"
  numbers: 主要な数値
  in_year: "{{ name }}（{{ year | years }}）"
  biomass_state: "{{ t('symbol.b_msy') }}{{ t('term.side', a=value.b_bmsy, b=1) }}"
  fishing_state: "Fmsy{{ t('term.side', a=value.f_fmsy, b=1) }}"
  draft: 草稿
  final: 確定版
  quick: 簡易精度
  simulated: 模擬データ
  not_built: 未作成
  faulty: 設定ファイルに誤りがある。詳細は次のコマンドで確認できる。
  no_results: 読み込める計算結果がない。次のコマンドで作成できる。
  review: 査読コメント
  only_in: {en: 英語版のみ, ja: 日本語版のみ}
  warnings: 留意事項{{ results.warnings | length }}件
  kobe_axis: B/BmsyまたはSB/SBmsy
  kobe_key: "{{ t('index.plain_name') }}（{{ facts.last_year | years }}）"
  kobe_caption: >-
    各系群の最新の資源評価における最終年の神戸プロット。年齢構成モデルによる評価では親魚量（SB）を用いた。
    模擬データによる系群は含まない。
    {% if many %}両軸は対数目盛で、番号は表の系群に対応する。{% endif %}
    {% if beyond %}三角は軸の範囲外の系群で、図の端に示した。{% endif %}
  kobe_alt: >-
    {{ count }}系群の神戸プロット。資源量または親魚量がMSYを実現する水準を下回るのは{{ low }}系群、
    漁獲圧がFmsyを上回るのは{{ high }}系群である。各系群の値は表に示す。
