PYTHON ?= python3
BIN := .venv/bin
INSTALLED := .venv/installed

.PHONY: reports test lint benchmark validation wheel lock pango clean

reports: pango
	$(BIN)/snakemake --cores 8

test: pango
	$(BIN)/pytest --numprocesses 2 --dist loadfile

lint: $(INSTALLED)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/snakefmt --check Snakefile templates/new/workspace.smk
	$(BIN)/lint-imports

benchmark: pango
	$(BIN)/python benchmarks/run.py

validation: pango
	$(BIN)/snakemake --cores 8 results/red-seabream/2022/results.json results/pointhead-flounder/2023/results.json
	$(BIN)/python scripts/validation_table.py

wheel: $(INSTALLED)
	$(BIN)/python -m hatchling build --target wheel

# Needs uv. The lock names versions only, so it works with any package index.
lock:
	uv pip compile --quiet --universal --python-version 3.11 --extra dev \
		--no-header --no-annotate pyproject.toml --output-file requirements.lock

pango: $(INSTALLED)
	@sh scripts/ensure-pango.sh $(BIN)/python

$(INSTALLED): requirements.lock pyproject.toml
	@$(PYTHON) -c 'import sys; sys.exit("Shigen needs Python 3.11 or newer: make PYTHON=python3.11" if sys.version_info < (3, 11) else 0)'
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --no-deps --requirement requirements.lock
	$(BIN)/python -m pip install --quiet --no-deps --no-build-isolation --editable .
	touch $@

clean:
	rm -rf results reports logs .snakemake figures/*/*/
