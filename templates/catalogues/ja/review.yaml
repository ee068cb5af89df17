# A draft's controls, which are plain text, and the comments and responses, which are Markdown.
review:
  draft: 草稿
  tools: 査読の操作
  details: 詳細
  hint: >-
    コメントするには、本文を選択するか段落番号をクリックする。点線付きの数値や表のセルをクリックすると、その内容を表示する。
  attention: 注意を要する診断結果
  attention_link: 診断（{{ results.warnings | length }}）
  no_warnings: 計算上の警告はない。
  see_diagnostics: "すべての診断結果は{{ ref.section.diagnostics }}に示す。"
  download: データ（CSV）
  enlarge: 拡大
  close: 閉じる
  comment: コメント
  comments: コメント
  comment_on: 選択範囲にコメント
  your_comment: コメントの内容
  your_name: 氏名
  done: 完了
  edit: 編集
  delete: 削除
  confirm_delete: このコメントを削除しますか。
  save: ファイルに保存
  load: 保存したファイルを開く
  kept: コメントは入力と同時にこのブラウザに保存されます。ファイルに保存して著者に送ってください。
  not_kept: このブラウザにはコメントを保存できません。ページを閉じる前にファイルに保存してください。
  not_loaded: このファイルには、本報告へのコメントが含まれていません。
  stale: この箇所はコメントの後に変更されています。
  label: {full: 丸める前の値, definition: 定義, stored: 保存場所}
  full: >-
    {{ number }} {{ {"mass": "トン", "count": "尾", "per_mass": "尾/トン", "percent": "%"}.get(dimension, "") }}
  definition: >-
    {{ what }}{% if limit %}の{{ t.interval }}%区間の{% if limit == "lower" %}下限{% else %}上限{% endif %}{% endif %}
    {% if year %}、{{ year | years }}{% endif %}{% if rule %}、{{ rule | rule }}{% endif %}{% if case %}、ケース「{{ case }}」{% endif %}
  stored: >-
    {{ "results/%s/%s/%s" | format(facts.stock, facts.year, file) }}（{% for key, one in where.items() %}{{ key }} = {{ one }}{{ "、" if not loop.last }}{% endfor %}）
  derived: 保存された結果と設定から、この文で計算した値（表示した単位による）。
  not_stored: この値自体は保存していない。元の値は{{ "results/%s/%s/" | format(facts.stock, facts.year) }}にある。
  cell_stored: >-
    {{ "reports/%s/%s/tables.xlsx" | format(facts.stock, facts.year) }}のこの表のシート（単位は表と同じ）。元の値は
    {{ "results/%s/%s/" | format(facts.stock, facts.year) }}にある。

  page_title: "{{ t('front.page_title') }}（査読コメントと回答）"
  heading: >-
    [{{ t("format.fiscal_year", year=facts.year) }}]{.title-line}{{ report.species | text }} {{ report.stock | text }}の資源評価への査読コメントと回答
  introduction: >-
    {% set altered = comments | rejectattr("state", "eq", "same") | list | length %}
    本文書には{{ comments | length }}件のコメントを収めた。章、段落、図および表の番号は、現在の報告書のものである。
    {% if altered %}このうち{{ altered }}件は、その後に変更された箇所に関するものである。{% endif %}
  comment_heading: コメント{{ comment.number }}{% if comment.reviewer %}（{{ comment.reviewer }}）{% endif %}
  place: >-
    {% if comment.state != "gone" %}対象：{{ comment.place }}{% if comment.paragraph %}、段落{{ comment.paragraph }}{% endif %}{% endif %}
  earlier_text: 査読者の当初のコメント：
  changed: "**この箇所はコメントの後に変更された。**{% if now %}現在の記述：{{ now }}{% endif %}"
  gone: "**この箇所はコメントの後に削除されたか、書き改められた。**"
  response: 回答
  unanswered: "（未回答）"

response_number:
  summary:
    figure: "図\u00a0R{{ number }}"
    table: "表\u00a0R{{ number }}"

summarised:
  mean: "{{ of }}の、将来予測の試行にわたる平均値"
  median: "{{ of }}の、将来予測の試行にわたる中央値"
  lower: "{{ of }}の{{ t.interval }}%予測区間の下限"
  upper: "{{ of }}の{{ t.interval }}%予測区間の上限"
  error: "{{ of }}の予測平均値のモンテカルロ標準誤差"
  recent: "{{ of }}の{{ t('posterior.period') }}の平均"

definition:
  abc: 生物学的許容漁獲量（採用された規則のもとでの{{ facts.management_start | years }}の予測漁獲量）
  biomass: 年初の資源重量
  ssb: 親魚量（成熟した魚の重量）
  ssb_share_pct: 資源量に占める親魚量の割合
  catch: 漁獲重量
  catch_numbers: 漁獲尾数
  catch_discrepancy_pct: 年齢別漁獲尾数に体重を乗じた値と総漁獲量との差の最大値
  numbers: 年初の資源尾数
  recruits: 最若齢の資源尾数
  wild_recruits: 天然由来の加入尾数
  hatchery_recruits: 放流由来の加入尾数
  unreplaced_recruits: 置き換える前の推定加入尾数
  released: 種苗放流尾数
  contribution_pct: 加入尾数に占める放流魚の割合
  release_survival: 放流尾数に対する放流由来の加入尾数の比
  rps: 親魚量当たりの天然由来の加入尾数
  f: 漁獲係数{% if "ages" in facts %}（全年齢の平均）{% endif %}
  f_current: 現状の漁獲係数（全年齢の平均）
  exploitation_pct: 資源量に対する漁獲量の割合
  exploitation_pct_msy: Fmsyでの漁獲割合
  spr_pct: 漁獲がない場合に対する加入量当たり親魚量の割合
  spr_pct_msy: Fmsyでの、漁獲がない場合に対する加入量当たり親魚量の割合
  spr_pct_current: 現状の漁獲圧での、漁獲がない場合に対する加入量当たり親魚量の割合
  generation_time: 漁獲がない場合の親魚の平均年齢
  surplus_production: 資源量の変化に漁獲量を加えた量
  msy: 最大持続生産量
  msy_error: MSYのモンテカルロ標準誤差
  f_msy: MSYを実現する漁獲係数
  f_msy_to_current: 現状の漁獲圧に対するFmsyの比
  f_01: 加入量当たり漁獲量の傾きが原点の10分の1となるF
  f_max: 加入量当たり漁獲量が最大となるF
  b_msy: MSYを実現する{{ t("term.managed") }}
  b_msy_error: "{{ t('symbol.b_msy') }}のモンテカルロ標準誤差"
  biomass_msy: MSYを実現する資源量
  b_target: 目標管理基準値（MSYを実現する{{ t("term.managed") }}）
  b_target_error: 目標管理基準値のモンテカルロ標準誤差
  b_limit: 限界管理基準値（{{ t("levels.limit") }}）
  b_ban: 禁漁水準（{{ t("levels.ban") }}）
  b_min: 推定された{{ t("term.managed") }}の最低値
  b_bmsy: MSYを実現する水準に対する{{ t("term.managed") }}の比
  f_fmsy: Fmsyに対する漁獲圧の比{% if "ages" in facts %}（%SPRで換算）{% endif %}
  last_b_bmsy: MSYを実現する水準に対する最終年の親魚量の比
  last_f_fmsy: Fmsyに対する最終年の漁獲圧の比
  b_k: 環境収容力に対する資源量の比
  bmsy_k: 環境収容力に対するBmsyの比
  k: 環境収容力
  r: 内的自然増加率
  n: 余剰生産曲線の形状パラメータ
  sr_a: 再生産曲線の原点での傾き（尾/トン）
  sr_b: 再生産曲線のパラメータb
  sr_sd: 加入量の対数残差の標準偏差
  sr_rho: 加入量の対数残差の自己相関
  objective: 当てはめにおける目的関数の値
  survey_intercept: 調査指標値の対数に対する資源尾数の対数の回帰の切片
  survey_slope: 調査指標値の対数に対する資源尾数の対数の回帰の傾き
  widrig_m: 全減少係数の努力量への回帰から求めた自然死亡係数
  widrig_error: 回帰から求めた自然死亡係数の標準誤差
  widrig_slope: 努力量に対する全減少係数の傾き
  p_target: 将来予測で目標管理基準値以上となる試行の割合
  p_limit: 将来予測で限界管理基準値以上となる試行の割合
  p_ban: 将来予測で禁漁水準以上となる試行の割合
  p_short: 将来予測で資源が漁獲量を支えられない試行の割合
  p_green: 神戸プロットの緑の領域に入る確率
  p_yellow: 神戸プロットの黄の領域に入る確率
  p_orange: 神戸プロットの橙の領域に入る確率
  p_red: 神戸プロットの赤の領域に入る確率
  p_red_recent: 近年の平均が神戸プロットの赤の領域に入る確率
