# shigen diff. Plain text, which cannot read the results. Keep each entry on one line.
diff:
  title: 変更点の一覧
  old: 変更前
  new: 変更後
  part: {inputs: 入力データ, settings: 設定, results: 主要な結果, text: 本文}
  kind: {added: 追加, removed: 削除, changed: 変更, same_cells: 再保存（値の変更なし）}
  changes: 変更{{ count }}件
  rows: "{{ count }}行"
  unchanged: 変更なし
  not_compared: 比較対象外
  more: ほか{{ count }}件は比較ページに示す
  more_text: 表の行を含むほか{{ count }}件は比較ページに示す
  written: 比較ページ：{{ path }}
  marks: 削除箇所を取り消し線、追加箇所を下線で示す。図は比較していない。
  from_results: HTMLファイルはデータファイルを含まないため、計算結果に記録された入力値（トン、尾）を比較した。ここに現れない変更もありうる。
  from_sources: 一方に報告書がないため、著者の原稿ファイルのみを比較した。
  files: データファイル
  file: ファイル
  change: 変更内容
  year: 年
  age: 年齢
  column: 列またはセル
  key: 設定項目
  item: 項目
  relative: 変化率
  revisions: 共通する年の推定値の修正
  shared: 期間
  span: "{{ first }}〜{{ last }}"
  largest_in: 修正が最大の年
  largest: 同年の変化率
  last_shared: 最終年の変化率
  note:
    text_only: このファイルには入力データ、設定および結果の記録がないため、本文のみを比較した。
    no_results: 計算結果がない。結果も比較するにはビルドが必要である。
    no_report: この言語の報告書がない。
    stale: 計算結果が入力より古い。再ビルドが必要である。
    unconfirmed: 計算結果が入力より古いか、別の版のShigenによるものである可能性がある。
    stale_report: 報告書が原稿や設定より古い。再ビルドが必要である。
    simulated: 模擬データであり、実在の資源を表すものではない。
    quick: 簡易精度の結果であり、計算の反復回数が少ない。
  input:
    catch: 漁獲量（トン）
    released: 放流尾数
    contribution_pct: 混入率（%）
    catch_numbers: 年齢別漁獲尾数
    weight: 年齢別体重（トン）
    maturity: 年齢別成熟率
    natural_mortality: 年齢別自然死亡係数
    indices: 資源量指標値
    fishery: 漁獲量の内訳と漁獲努力量
  quantity:
    biomass: 資源量
    ssb: 親魚量（SB）
    recruits: 加入量
    f: 漁獲係数（F）
    b_bmsy: B/BmsyまたはSB/SBmsy
    f_fmsy: F/Fmsy
    catch: 漁獲量
    msy: MSY
    b_msy: BmsyまたはSBmsy
    b_target: 目標管理基準値
    b_limit: 限界管理基準値
    b_ban: 禁漁水準
    f_msy: Fmsy
    abc: ABC
    mean_catch: 予測漁獲量の平均値
    median_catch: 予測漁獲量の中央値
    p_target: 目標管理基準値を上回る確率
    p_limit: 限界管理基準値を上回る確率
    trend: 動向
    rule: 漁獲管理規則
  trend: {rising: 増加, stable: 横ばい, falling: 減少}
