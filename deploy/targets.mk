# Airflow, on this machine and in containers. See docs/deployment.md.
PORT ?= 8080

.PHONY: airflow compose-env test-cluster

airflow: $(VENV)/.dev
	"$(BIN)/python" -m deploy.local --port $(PORT) $(if $(SITES),--sites "$(SITES)")

compose-env:
	$(PYTHON) -m deploy.compose_env "$(SITES)"

test-cluster: $(VENV)/.cluster
	"$(BIN)/python" -m pytest --capture=no --tb=short tests/production/cluster_trial.py
