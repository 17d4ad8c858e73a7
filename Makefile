PYTHON ?= python3
BIN := .venv/bin
INSTALL := $(BIN)/pip install --quiet --disable-pip-version-check --constraint .ci/constraints.txt --editable

.PHONY: demo test lint docs bench

demo: .venv/.base
	$(BIN)/shaftwise select docs/examples/coupling.yaml

test: .venv/.dev
	$(BIN)/pytest -q --numprocesses auto --maxprocesses 4 --dist loadgroup

lint: .venv/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

docs: .venv/.base
	$(BIN)/shaftwise catalog --format markdown --output docs/coverage.md
	$(BIN)/python -m shaftwise.workbench.editor_schemas docs/schemas
	$(BIN)/python -m shaftwise.workbench.policy_page docs/policy.md
	$(BIN)/python -m shaftwise.report.results_source engine/shaftwise/report/results.py

bench: .venv/.dev .venv/.bench
	$(BIN)/python tests/bench/run.py $(PARTS)

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/.base: pyproject.toml .ci/constraints.txt | $(BIN)/python
	$(INSTALL) .
	@touch $@

.venv/.dev .venv/.bench: .venv/.%: pyproject.toml .ci/constraints.txt | $(BIN)/python
	$(INSTALL) '.[$*]'
	@touch $@ .venv/.base
