# Each target first makes the environment in .venv from the pins in envs/.
PYTHON ?= python3
BIN := .venv/bin
READY := .venv/ready
SNAKEMAKE := $(BIN)/snakemake --cores all

.PHONY: paper quick fair readings test benchmark notebooks slurm-trial

paper: $(READY)
	$(SNAKEMAKE)

quick: $(READY)
	$(SNAKEMAKE) --config study=quick

# These two studies run under results/, and their scores and summaries are then kept in git.
fair: $(READY)
	$(SNAKEMAKE) --config study=fair
	mkdir -p tables/fair figures/fair
	cd results/fair/tables && cp runs.csv tests.csv manifest.json *.md ../../../tables/fair
	cp results/fair/figures/* figures/fair

readings: $(READY)
	$(SNAKEMAKE) --config study=readings
	mkdir -p tables/readings
	cd results/readings/tables && \
		cp runs.csv tests.csv manifest.json summary.md agreement.* ../../../tables/readings

# Three workers keep two cores busy, because one often waits for another to compile.
test: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/pytest -n 3 --dist worksteal

benchmark: $(READY)
	$(BIN)/python benchmarks/against_pymoo.py
	$(BIN)/python benchmarks/growth.py
	$(BIN)/python benchmarks/hypervolume.py
	$(BIN)/python benchmarks/hot_spots.py

notebooks: $(READY)
	PATH="$(CURDIR)/$(BIN):$$PATH" jupyter-execute --inplace notebooks/*.ipynb

slurm-trial: $(READY)
	PATH="$(CURDIR)/$(BIN):$$PATH" bash profiles/slurm/trial.sh

$(READY): envs/requirements.txt pyproject.toml
	$(PYTHON) -c 'import sys; sys.exit("maoea needs Python 3.11 or later" * (sys.version_info < (3, 11)) or 0)'
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --requirement envs/requirements.txt
	$(BIN)/pip install --quiet --no-deps --no-build-isolation --editable .
	touch $@
