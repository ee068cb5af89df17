format: 1
model: spict

report:
  species: pointhead flounder
  stock: northern Hokkaido stock
  document_number: SHIGEN-2023-POINTHEAD-FLOUNDER
  credit: >-
    The data and the settings come from the FY2023 assessment of this stock by S. Chiba, R. Sato,
    M. Morita, O. Sakai, M. Ichinokawa and T. Hamatsu of the Japan Fisheries Research and Education
    Agency (FRA). Every estimate was computed anew, and neither they nor FRA have reviewed it.
  data_sets:
    - name: Catch
      source: >-
        Landings by fishery at the main ports (Hokkaido), and catch reports of the offshore bottom
        trawl fishery (Fisheries Agency)
    - name: Fishing effort
      source: Catch reports of the offshore bottom trawl fishery (Fisheries Agency); not fitted
    - name: Abundance indices
      source: >-
        Standardised CPUE of the offshore bottom trawl fishery, and the cohort analysis of the
        Hokkaido Research Organization

fishery:
  first_month: 8

data:
  catch:
    file: catch.csv
    column: total
    unit: t
    provisional: [2021, 2022]
    parts:
      trawl_japan_sea: Trawl, Sea of Japan
      trawl_okhotsk: Trawl, Sea of Okhotsk
      coastal_japan_sea: Coastal, Sea of Japan
      coastal_okhotsk: Coastal, Sea of Okhotsk
  effort:
    file: effort.csv
    unit: hauls
    series:
      hauls: All hauls
      hauls_with_catch: Hauls that caught this species
  indices:
    survivors: {name: surviving biomass, file: indices.csv, column: surviving_biomass_t, unit: t}
    trawl: {name: standardised trawl CPUE, file: indices.csv, column: trawl_cpue, unit: kg per haul}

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
      name: Model 1
      priors:
        n: {median: 2, sd: 1}
        r: {median: 0.32, sd: 1}
    model_2:
      name: Model 2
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
