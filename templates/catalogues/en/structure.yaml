# The title block, headings and numbering.
front:
  page_title: >-
    Stock assessment of {{ report.species | text }}, {{ report.stock | text }}, {{ t("format.fiscal_year", year=facts.year) }}
  heading: >-
    {% if report.style == "model_comparison" %}Comparison of assessment models for{% else %}Stock assessment of{% endif %}
    the {{ report.stock | text }} of {{ report.species | text }}
    {% if report.scientific_name %}(*{{ report.scientific_name }}*){% endif %}
    in fiscal year {{ facts.year }}
  byline: "{{ report.organisation | text }}"
  authors: "{% if report.authors %}{{ report.authors | map('text') | listed }}{% endif %}"
  participants: >-
    {% if report.participants %}Participating organisations:
    {{ report.participants | map("text") | listed }}{% endif %}
  notice: >-
    {% if facts.precision == "quick" %}**This is a draft at quick precision, from too few replicates to advise on.**
    {% elif report.draft %}**This is a draft for review.** {% endif %}
    {% if report.simulated %}**The data are simulated and describe no real stock.** {% endif %}
    {% if not report.official %}**This is not an official publication.** {% endif %}
    {{ report.credit | text }}
  running_head: "{{ report.document_number or facts.stock ~ ' ' ~ facts.year }}"
  running_mark: >-
    {{ ((["Quick-precision draft"] if facts.precision == "quick" else ["Draft"] if report.draft else [])
    + (["Simulated data"] if report.simulated else [])
    + ([] if report.official else ["Not an official publication"])) | join(" · ") }}
  contents: Contents
  in_japanese: in Japanese

number:
  summary:
    heading: "{{ title }}"
    reference: the Summary
    figure: Summary Fig. {{ number }}
    table: Summary Table {{ number }}
  chapter:
    heading: "{{ number }}. {{ title }}"
    reference: Section {{ number }}
    figure: "Fig.\u00a0{{ chapter }}-{{ number }}"
    table: "Table\u00a0{{ chapter }}-{{ number }}"
  appendix:
    heading: Appendix {{ number }}. {{ title }}
    reference: "Appendix\u00a0{{ number }}"
    figure: "Supplementary Fig.\u00a0{{ chapter }}-{{ number }}"
    table: "Supplementary Table\u00a0{{ chapter }}-{{ number }}"
  section:
    heading: ({{ number }}) {{ title }}
    reference: "{{ within }}\u00a0({{ number }})"
  equation: "equation\u00a0({{ number }})"
  equation_tag: \({{ number }}\)

heading:
  summary: Summary
  data_sets: Data sets
  ecology: Ecology
  distribution: Distribution and migration
  growth: Age and growth
  maturity: Maturation and spawning
  predation: Prey and predators
  fishery: Fishery status
  fishery_overview: Overview of the fishery
  catch: Trends in catch
  effort: Fishing effort
  stock_status: Stock status
  assessment_method: Assessment method
  indices: Trends in abundance indices
  biomass: Trends in biomass and fishing mortality
  releases: Hatchery releases and recruitment
  per_recruit: Yield and spawning per recruit
  stock_recruit: Stock-recruit relationship
  msy: Levels required for MSY
  status: Stock level, trend and fishing mortality
  conclusion: Summary of the assessment
  comments: Additional comments
  references: References
  flow: Flow of the assessment
  methods: Calculation methods
  production: Surplus production
  production_model: The surplus production model
  data_and_priors: Data, priors and estimates
  merging: "{% if facts.base_cases | length > 1 %}Merging the base cases{% else %}Uncertainty{% endif %}"
  standardisation: Standardisation of the abundance index
  inputs: Catch at age and biological parameters
  cohort_analysis: Cohort analysis
  ridge: The ridge penalty
  natural_mortality: Other estimates of natural mortality
  sensitivity: Sensitivity cases
  alternatives: Alternatives
  hatchery_method: Wild and hatchery recruits
  per_recruit_method: YPR, SPR and F/Fmsy
  diagnostics: Model diagnostics
  tables_at_age: Results by age
  reference_points: "{{ (t('term.proposed') ~ ' reference points') | trim | opening }} and fishing ban level"
  projections: Projections under the {{ t("term.proposed") }} harvest control rule
  projection_settings: Settings
  harvest_rule: The harvest control rule
  first_year: Projections for {{ facts.management_start }}
  later_years: Projections after {{ facts.management_start }}
  projection_methods: Projection methods
  parameters: Summary of parameters and results
  supplement: Further material

flow:
  catch_at_age: Catch in number by age and year, {{ facts.first_year }}–{{ facts.last_year }}
  biology: Weight, maturity and natural mortality at age
  indices: Abundance {% if settings.data.indices | length > 1 %}indices{% else %}index{% endif %}
  vpa: >-
    **{% if settings.assessment.tuning %}Tuned cohort{% else %}Cohort{% endif %} analysis
    {%- if settings.assessment.ridge %} with a ridge penalty{% endif %}**
    ({{ ref.section.methods }})
  catch: Catch in weight, {{ facts.first_year }}–{{ facts.last_year }}
  priors: Priors and fixed values
  spict: "**State-space surplus production model** ({{ ref.section.methods }})"
  merge: >-
    Draws from {% if facts.base_cases | length > 1 %}each base case, merged{% else %}the fit{% endif %}
  biomass_and_f: Biomass and fishing mortality by year
  production_levels: MSY, Bmsy and Fmsy
  numbers_at_age: Abundance and fishing mortality by age and year
  recruits: >-
    Spawning biomass and {% if settings.data.releases %}wild and hatchery {% endif %} recruits by year
  stock_recruit: Stock-recruit relationship
  forward: Abundance at age carried forward to {{ facts.management_start }}
  levels: Reference points and fishing ban level ({{ ref.section.reference_points }})
  rule: Harvest control rule
  projection: Projections from {{ facts.management_start }} ({{ ref.section.projections }})
  abc: ABC for {{ facts.management_start }}
  note: The steps inside the dotted line depend on what the stakeholder meeting decides.

index:
  title: Stock assessment reports
  stock: Stock
  name: >-
    {{ report.species | text }}, {{ report.stock | text }}
    {% if report.simulated %}(simulated data){% endif %}
    {% if facts.precision == "quick" %}(quick-precision draft){% endif %}
  year: Fiscal year
  biomass: Biomass
  fishing: Fishing mortality
  trend: Trend
  links: Report
  language: English
  plain_name: "{{ report.species | text | opening }}, {{ report.stock | text }}"
  numbers: Key numbers
  in_year: "{{ name }} {{ year }}"
  biomass_state: "{{ t('term.side', a=value.b_bmsy, b=1) | opening }} {{ t('symbol.b_msy') }}"
  fishing_state: "{{ t('term.side', a=value.f_fmsy, b=1) | opening }} Fmsy"
  draft: Draft
  final: Final
  quick: Quick precision
  simulated: Simulated data
  not_built: Not built
  faulty: "Its stock.yaml is faulty. To see why, run:"
  no_results: "It has no results that can be read. To make them, run:"
  review: Review
  only_in: {en: in English, ja: in Japanese}
  warnings: "{{ results.warnings | length }} warning{% if results.warnings | length > 1 %}s{% endif %}"
  kobe_axis: B/Bmsy or SB/SBmsy
  kobe_key: "{{ t('index.plain_name') }} ({{ facts.last_year }})"
  kobe_caption: >-
    Kobe plot of each stock in the last year of its latest assessment. Age-structured assessments use
    spawning biomass (SB). Stocks with simulated data are left out.
    {% if many %}The axes are logarithmic, and the numbers are those of the table.{% endif %}
    {% if beyond %}A triangle is a stock beyond the axes, drawn at their edge.{% endif %}
  kobe_alt: >-
    Kobe plot of {{ count }} stock{% if count > 1 %}s{% endif %}. Biomass is below the level required for MSY in
    {{ low }}, and fishing mortality is above Fmsy in {{ high }}. The table gives each stock’s ratios.
