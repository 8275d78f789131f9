PYTHON ?= python3
BIN := .venv/bin
# The notebooks run side by side, so each keeps its linear algebra to one thread.
ONE_THREAD := OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1

.PHONY: docs check-links demo lab test test-slow test-browser test-install test-floors export lint bench

$(BIN)/python:
	$(PYTHON) -m venv .venv

# pyproject.toml is no prerequisite, because every export touches it.
.venv/has-package: settings.ini setup.py | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

.venv/has-%: settings.ini setup.py | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable ".[$*]"
	touch $@

demo: .venv/has-package
	$(BIN)/iph-nb fit

lab: .venv/has-lab
	$(BIN)/jupyter lab --allow-root nbs/01_clocks.ipynb

test: .venv/has-dev
	$(ONE_THREAD) $(BIN)/nbdev-test --timing

# Also runs the cells flagged `slow`, and saves every output.
test-slow: .venv/has-dev
	$(ONE_THREAD) $(BIN)/nbdev-test --flags slow --save --n-workers 0 --cell-timeout 0
	$(BIN)/nbdev-clean

# Drives every widget in JupyterLab. Needs chromium on PATH.
test-browser: .venv/has-lab .venv/has-browser
	$(ONE_THREAD) $(BIN)/python tests/browser.py

# Installs a wheel, a git URL and a clone into a temporary environment, and tries each.
test-install: .venv/has-dev
	$(BIN)/python tests/install.py

# The tests again, with each dependency at the lowest version that settings.ini admits.
test-floors: .venv-floors/has-dev
	$(ONE_THREAD) .venv-floors/bin/nbdev-test $(NOTEBOOKS)

.venv-floors/has-dev: settings.ini setup.py
	$(PYTHON) -m venv --clear .venv-floors
	$(PYTHON) tools/floors.py > .venv-floors/floors.txt
	.venv-floors/bin/python -m pip install --quiet --constraint .venv-floors/floors.txt --editable ".[dev]"
	touch $@

export: .venv/has-dev
	$(BIN)/nbdev-export

lint: .venv/has-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

# Builds the site into _docs from the saved outputs, with Quarto if it is installed.
docs: .venv/has-dev
	$(BIN)/python -m tools.build_site

check-links: docs
	$(BIN)/python -m tools.check_links

# Needs R with msm: Debian's r-cran-msm.
bench: .venv/has-dev
	$(ONE_THREAD) $(BIN)/python benchmarks/speed.py
	$(ONE_THREAD) $(BIN)/python benchmarks/robustness.py
	$(ONE_THREAD) $(BIN)/python benchmarks/widgets.py
