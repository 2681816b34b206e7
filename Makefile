# Each target first makes the environment in .venv from the pins in envs/.
ifeq ($(OS),Windows_NT) # there, run make in a shell such as Git Bash
  PYTHON ?= python
  BIN := .venv/Scripts
else
  PYTHON ?= python3
  BIN := .venv/bin
endif
READY := .venv/ready
# A worker takes whole files, in the order that conftest.py gives them, and needs no threads.
PYTEST := OMP_NUM_THREADS=1 $(BIN)/pytest -n 2 --dist loadfile --no-loadscope-reorder

FURTHER_STUDIES := $(filter-out paper quick,$(basename $(notdir $(wildcard config/*.yaml))))

.PHONY: paper quick $(FURTHER_STUDIES) lab test pytest check lint docs notebooks benchmark fingerprints pins slurm-trial

# The same as `snakemake --cores all`, but Snakemake's own output goes to a log.
paper quick: $(READY)
	@$(BIN)/maoea study $@

# These studies run under results/. Their scores and summaries are then kept in git.
$(FURTHER_STUDIES): $(READY)
	@$(BIN)/maoea study $@
	$(BIN)/python tools/keep_study.py $@

lab: .venv/lab
	PATH="$$PWD/$(BIN):$$PATH" jupyter-lab --LabApp.default_url=/lab/tree/notebooks $(LAB_FLAGS)

test: lint pytest

pytest: $(READY)
	$(PYTEST)

# The inner loop: without the tests that start other processes or draw whole reports.
check: lint
	$(PYTEST) -m "not slow"

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

# Rewrites the figures that the README and the docs quote from tables/ and benchmarks/results/.
docs: $(READY)
	$(BIN)/python tools/refresh_docs.py

# Renews the digests by which the tests notice a changed result. Rebuild the studies first.
fingerprints: $(READY)
	$(BIN)/python tests/paper/test_fingerprints.py

notebooks: $(READY)
	PATH="$$PWD/$(BIN):$$PATH" jupyter-execute --inplace notebooks/*.ipynb

benchmark: .venv/peers
	$(BIN)/python benchmarks/against_peers.py
	$(BIN)/python benchmarks/own_problem.py
	$(BIN)/python benchmarks/first_call.py
	$(BIN)/python benchmarks/large_populations.py
	$(BIN)/python benchmarks/knapsack.py
	$(BIN)/python benchmarks/long_log.py
	$(BIN)/python benchmarks/growth.py
	$(BIN)/python benchmarks/hypervolume.py
	$(BIN)/python benchmarks/ties.py
	$(BIN)/python benchmarks/small_study.py
	$(BIN)/python benchmarks/hot_spots.py
	$(MAKE) docs

pins:
	PYTHON=$(PYTHON) bash tools/pins.sh

slurm-trial: $(READY)
	PATH="$$PWD/$(BIN):$$PATH" bash profiles/slurm/trial.sh

$(READY): envs/requirements.txt pyproject.toml
	@$(PYTHON) -c 'import sys; sys.exit(0 if sys.version_info >= (3, 11) else "maoea needs Python 3.11 or later")'
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --requirement envs/requirements.txt
	$(BIN)/pip install --quiet --no-deps --no-build-isolation --editable .
	touch $@

.venv/lab .venv/peers: .venv/%: envs/%.txt $(READY)
	$(BIN)/pip install --quiet --requirement $<
	touch $@
