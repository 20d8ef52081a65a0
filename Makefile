# Needs only Python 3.11+ and make. Everything is installed into .venv, at the versions in constraints.txt.
PYTHON ?= python3
VENV ?= .venv
FLOORS ?= .venv-floors
BIN := $(abspath $(VENV))/bin
export PATH := $(BIN):$(PATH)
# Without cached bytecode, each process that a test starts would compile its libraries again.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: install demo test test-slow test-floors lint bench docs pins

install: $(VENV)/.base

demo: $(VENV)/.base
	"$(BIN)/hfc23" demo demo

# There is one more worker than cores, because some tests wait for a server or for a site that another worker runs.
test: $(VENV)/.dev
	"$(BIN)/pytest" -n $$(($$(getconf _NPROCESSORS_ONLN) + 1)) --dist loadfile -m "not slow"

test-slow: $(VENV)/.dev
	"$(BIN)/pytest" -n auto --dist loadfile -m slow

# Airflow needs newer libraries than the floors, so its tests are left out. The oldest wheels are for Python 3.11.
test-floors: $(FLOORS)/.floors
	"$(FLOORS)/bin/pytest" -n auto --dist loadfile --ignore-glob "*/test_dags.py" --ignore-glob "*/test_deploy.py" $(ARGS)

lint: $(VENV)/.dev
	"$(BIN)/ruff" check .
	"$(BIN)/ruff" format --check .
	"$(BIN)/mypy"
	"$(BIN)/lint-imports" --no-logo --no-cache
	"$(BIN)/sqlfluff" lint --processes 0 sql docs/queries pipelines

bench: $(VENV)/.bench
	"$(BIN)/python" -m benchmarks $(ARGS)

docs: $(VENV)/.base
	"$(BIN)/python" -m hfc23.manual

pins: $(VENV)/.dev
	"$(BIN)/uv" pip compile -q --universal --no-header --no-annotate --python-version 3.11 --all-extras \
		pyproject.toml -o constraints.txt

$(VENV)/pyvenv.cfg:
	$(PYTHON) -m venv "$(VENV)"

$(VENV)/.base: pyproject.toml constraints.txt | $(VENV)/pyvenv.cfg
	"$(BIN)/pip" install --quiet -c constraints.txt -e .
	"$(BIN)/python" -m compileall -q pipelines
	touch $@

# uv installs these 200 packages in seconds, where pip takes over a minute.
$(VENV)/.dev: pyproject.toml constraints.txt | $(VENV)/pyvenv.cfg
	"$(BIN)/pip" install --quiet -c constraints.txt uv
	"$(BIN)/uv" pip install --quiet --python "$(BIN)/python" -c constraints.txt -e ".[airflow,dev]"
	"$(BIN)/python" -m compileall -q pipelines
	touch $@ $(VENV)/.base

$(VENV)/.bench: $(VENV)/.base
	"$(BIN)/pip" install --quiet -c constraints.txt -e ".[bench]"
	touch $@

$(FLOORS)/.floors: pyproject.toml
	$(PYTHON) -m venv "$(FLOORS)"
	sed -n '/^dependencies/,/^]/s/^ *"\([^"]*\)>=\([^,";]*\).*/\1==\2/p' pyproject.toml > "$(FLOORS)/floors.txt"
	"$(FLOORS)/bin/pip" install --quiet -c "$(FLOORS)/floors.txt" -e ".[test]"
	touch $@

$(VENV)/.cluster: $(VENV)/.dev
	"$(BIN)/pip" install --quiet -c constraints.txt -e ".[cluster]"
	touch $@

-include deploy/targets.mk
