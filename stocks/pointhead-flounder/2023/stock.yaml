format: 1
model: spict

report:
  languages: [en, ja]
  species: {en: pointhead flounder, ja: ソウハチ}
  stock: {en: northern Hokkaido stock, ja: 北海道北部系群}
  document_number: SHIGEN-2023-POINTHEAD-FLOUNDER
  credit:
    en: >-
      The data and the settings come from the FY2023 assessment of this stock by S. Chiba, R. Sato,
      M. Morita, O. Sakai, M. Ichinokawa and T. Hamatsu of the Japan Fisheries Research and Education
      Agency (FRA). Every estimate was computed anew, and neither they nor FRA have reviewed it.
    ja: >-
      データと設定は、水産研究・教育機構のS. Chiba、R. Sato、M. Morita、O. Sakai、M. Ichinokawa、
      T. Hamatsuによる本系群の令和5（2023）年度資源評価に基づく。推定値はすべて新たに計算したものであり、
      原著者および同機構の確認は受けていない。
  data_sets:
    - name: {en: Catch, ja: 漁獲量}
      source:
        en: >-
          Landings by fishery at the main ports (Hokkaido), and catch reports of the offshore bottom
          trawl fishery (Fisheries Agency)
        ja: >-
          主要港の漁業種類別水揚量（北海道）、沖合底びき網漁業の漁獲成績報告書（水産庁）
    - name: {en: Fishing effort, ja: 漁獲努力量}
      source:
        en: Catch reports of the offshore bottom trawl fishery (Fisheries Agency); not fitted
        ja: 沖合底びき網漁業の漁獲成績報告書（水産庁）。モデルには用いていない
    - name: {en: Abundance indices, ja: 資源量指標値}
      source:
        en: >-
          Standardised CPUE of the offshore bottom trawl fishery, and the cohort analysis of the
          Hokkaido Research Organization
        ja: >-
          沖合底びき網漁業の標準化CPUE、北海道立総合研究機構によるコホート解析の結果

fishery:
  first_month: 8

data:
  catch:
    file: catch.csv
    column: total
    unit: t
    provisional: [2021, 2022]
    parts:
      trawl_japan_sea: {en: "Trawl, Sea of Japan", ja: 沖底（日本海）}
      trawl_okhotsk: {en: "Trawl, Sea of Okhotsk", ja: 沖底（オホーツク海）}
      coastal_japan_sea: {en: "Coastal, Sea of Japan", ja: 沿岸（日本海）}
      coastal_okhotsk: {en: "Coastal, Sea of Okhotsk", ja: 沿岸（オホーツク海）}
  effort:
    file: effort.csv
    unit: {en: hauls, ja: 網}
    series:
      hauls: {en: All hauls, ja: 総曳網回数}
      hauls_with_catch: {en: Hauls that caught this species, ja: 有漁曳網回数}
  indices:
    survivors:
      name: {en: surviving biomass, ja: 残存資源量}
      file: indices.csv
      column: surviving_biomass_t
      unit: {en: t, ja: トン}
    trawl:
      name: {en: standardised trawl CPUE, ja: 沖底標準化CPUE}
      file: indices.csv
      column: trawl_cpue
      unit: {en: kg per haul, ja: kg/網}

assessment:
  steps_per_year: 1
  tuning:
    survivors: {}
    trawl: {scale_to_mean: true}
  fixed:
    sigma_c: 0.01
  priors:
    q_survivors: {median: 1, sd: 0.3}
    sigma_survivors: {median: 0.15, sd: 0.5}
  cases:
    model_1:
      name: {en: Model 1, ja: モデル1}
      priors:
        n: {median: 2, sd: 1}
        r: {median: 0.32, sd: 1}
    model_2:
      name: {en: Model 2, ja: モデル2}
      priors:
        n: {median: 2, sd: 0.5}
        r: {median: 0.32, sd: 0.5}

reference_points:
  limit: minimum
  ban: 0
  draws: 30000

harvest_rule:
  beta: auto
  adopted: false
  criteria:
    above_target: 0.5
    above_limit: 0.9
    ever_below_limit: 0.3

projection:
  management_start: 2024
  last_year: 2034
  runs: 2000
