# From stocks/<stock>/<year>/ to reports/<stock>/<year>/. The work itself is in `reporting`.

import atexit
import shlex
import sys

from reporting.workflow import killed, pacing, warm
from reporting.workflow.fingerprints import of_code
from reporting.workflow.plan import STOCK_PATTERN, Plan, explain_full_disk

plan = Plan(config, ancient)
RUN = shlex.quote(sys.executable) + " -m reporting.workflow"
STOCK = " {wildcards.stock} {wildcards.year} " + plan.precision
JOB = RUN + " {rule}" + STOCK
STEP = RUN + " compute" + STOCK + " {rule}"
STEPS = "results/{stock}/{year}/steps/"
RESULTS = "results/{stock}/{year}/results.json"
FIGURES = "figures/{stock}/{year}/{lang}"
REPORT = "reports/{stock}/{year}/report.{lang}"
DOCUMENT = "reports/{stock}/{year}/{document}.{lang}"
LOG = "logs/{stock}/{year}/"

if workflow.is_main_process:
    killed.clear_remains()
    atexit.register(explain_full_disk)
    pacing.limit_to_processors(workflow, "computing", "writing")


wildcard_constraints:
    stock=STOCK_PATTERN,
    year="[0-9]{4}",
    part=r"\w+",
    lang="[a-z]{2}",
    document="report|summary|review",


# Too short to be worth a place in a cluster's queue.
localrules:
    names,
    check,
    index,


onstart:
    killed.follow()
    killed.lead()
    pacing.quieten_scheduler(workflow)
    if workflow.non_local_exec:
        # No warm process: a job placed on this machine would use it, outside its allocation.
        killed.note_cluster()
    else:
        plan.hurry_first_stock()
        warm.start()


onerror:
    plan.explain_failures()


rule all:
    input:
        plan.everything,


rule names:
    output:
        temp("results/names.checked"),
    log:
        "logs/names.log",
    shell:
        RUN + " names 2> {log}"


# Runs only for a stock.yaml that cannot be read. Every step checks the whole stock itself, as a
# shared check behind ancient() would make Snakemake skip the rerun triggers downstream of it.
rule check:
    output:
        temp(STEPS + "checked"),
    log:
        LOG + "check.log",
    shell:
        JOB + " 2> {log}"


rule fit:
    input:
        plan.inputs("fit"),
    output:
        multiext(STEPS + "fit.{part}", ".json", ".key", ".npz"),
    log:
        LOG + "fit.{part}.log",
    priority: plan.priority
    resources:
        computing=1,
    params:
        plan.fingerprint("fit"),
    shell:
        STEP + " {wildcards.part} 2> {log}"


use rule fit as diagnose with:
    input:
        plan.inputs("diagnose"),
    output:
        multiext(STEPS + "diagnose.{part}", ".json", ".key"),
    log:
        LOG + "diagnose.{part}.log",
    params:
        plan.fingerprint("diagnose"),


use rule fit as vary with:
    input:
        plan.inputs("vary"),
    output:
        multiext(STEPS + "vary.{part}", ".json", ".key"),
    log:
        LOG + "vary.{part}.log",
    params:
        plan.fingerprint("vary"),


use rule fit as reference_points with:
    input:
        plan.inputs("reference_points"),
    output:
        multiext(STEPS + "reference_points.{part}", ".json", ".key"),
    log:
        LOG + "reference_points.{part}.log",
    params:
        plan.fingerprint("reference_points"),


use rule fit as project with:
    input:
        plan.inputs("project"),
    output:
        multiext(STEPS + "project.{part}", ".json", ".key"),
    log:
        LOG + "project.{part}.log",
    params:
        plan.fingerprint("project"),


use rule fit as condition with:
    input:
        plan.inputs("condition"),
    output:
        multiext(STEPS + "condition.{part}", ".json", ".key"),
    log:
        LOG + "condition.{part}.log",
    params:
        plan.fingerprint("condition"),


use rule fit as trial with:
    input:
        plan.inputs("trial"),
    output:
        multiext(STEPS + "trial.{part}", ".json", ".key"),
    log:
        LOG + "trial.{part}.log",
    params:
        plan.fingerprint("trial"),


rule collect:
    input:
        plan.inputs("collect"),
    output:
        RESULTS,
        "results/{stock}/{year}/timeseries.csv",
        "results/{stock}/{year}/reference_points.csv",
        "results/{stock}/{year}/projection.csv",
        STEPS + "collect.all.key",
    log:
        LOG + "collect.log",
    priority: plan.priority
    params:
        plan.fingerprint("collect"),
    shell:
        JOB + " 2> {log}"


rule figures:
    input:
        RESULTS,
        plan.history,
    output:
        directory(FIGURES),
    log:
        LOG + "figures.{lang}.log",
    priority: plan.priority
    threads: plan.figure_threads
    resources:
        writing=1,
    params:
        of_code("figures"),
    shell:
        JOB + " {wildcards.lang} {threads} 2> {log}"


rule compose:
    input:
        RESULTS,
        FIGURES,
        plan.authored_files,
    output:
        multiext(REPORT, ".qmd", ".tables.json"),
        "reports/{stock}/{year}/summary.{lang}.qmd",
        multiext(
            "reports/{stock}/{year}/{lang}",
            ".template.html",
            ".style.css",
            ".citations.csl",
            ".references.json",
            ".prepared.json",
        ),
    log:
        LOG + "compose.{lang}.log",
    priority: plan.priority
    resources:
        writing=1,
    params:
        plan.authored_content,
    shell:
        JOB + " {wildcards.lang} 2> {log}"


rule respond:
    input:
        REPORT + ".html",
        plan.review_files,
    output:
        multiext(
            "reports/{stock}/{year}/review.{lang}",
            ".qmd",
            ".html",
            ".template.html",
            ".style.css",
            ".citations.csl",
            ".references.json",
        ),
    log:
        LOG + "respond.{lang}.log",
    priority: plan.priority
    params:
        plan.review_content,
        engine=plan.engine,
    shell:
        JOB + " {wildcards.lang} {params.engine} 2> {log}"


rule html:
    input:
        rules.compose.output,
        FIGURES,
    output:
        REPORT + ".html",
        "reports/{stock}/{year}/summary.{lang}.html",
    log:
        LOG + "html.report.{lang}.log",
    priority: plan.priority
    resources:
        writing=1,
    params:
        engine=plan.engine,
    shell:
        JOB + " {wildcards.lang} {params.engine} report summary 2> {log}"


rule pdf:
    input:
        DOCUMENT + ".html",
    output:
        DOCUMENT + ".pdf",
    log:
        LOG + "pdf.{document}.{lang}.log",
    priority: plan.pdf_priority
    resources:
        writing=1,
    shell:
        JOB + " {wildcards.lang} {wildcards.document} 2> {log}"


rule workbook:
    input:
        plan.own_pages,
    output:
        "reports/{stock}/{year}/tables.xlsx",
    log:
        LOG + "workbook.log",
    priority: plan.priority
    shell:
        JOB + " 2> {log}"


rule index:
    input:
        plan.pages,
    output:
        "reports/index.html",
    log:
        "logs/index.log",
    params:
        plan.listing,
    shell:
        RUN + " index 2> {log}"


# It has no inputs, so that stale results are refused and not rebuilt behind the user's back.
rule archive:
    log:
        "logs/archive.log",
    localrule: True
    params:
        year=shlex.quote(plan.year),
    shell:
        shlex.quote(sys.executable) + " -m reporting.commands archive -- {params.year} 2> {log}"
