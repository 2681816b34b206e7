# The paper's three experiments with the library's defaults, which are the sound choices, and
# with IGD+ on normalised objectives against 10,000 front points that lie on no lattice.
extends: paper
note: Fair contest, with sound settings in place of the paper's.
published: none
indicators: [igd, hv, igd_plus]
algorithms: [
  AnD-WoA, AnD-WoD, AnD, RVEA, SPEA2+SDE, MOEA/D, NSGA-III, MOMBI-II, MOEA/DD, Two_Arch2,
  C-NSGA-III, C-AnD,
]
tables: null    # one for each experiment and indicator
figures:
  - {name: wilcoxon, kind: wilcoxon, experiment: comparison}
  - {name: friedman, kind: friedman, experiment: comparison}
  - {name: critical_difference, kind: critical_difference, experiment: comparison}
