# AnD where the paper did not test it. The first experiment, on irregular fronts and engineering
# problems, is that of bases/beyond.yaml and was designed before any result. All the others were
# designed after its results were known.
extends: beyond
note: Beyond the paper. All experiments but the comparison were designed after the first results.

algorithms: [
  RVEA, SPEA2+SDE, MOEA/D, NSGA-III, MOMBI-II, MOEA/DD, Two_Arch2, AnD,
  {name: AnD dominance first, use: AnD, options: {dominance: first}},
  SPEA2+SDE normalised,
]

experiments:
  - name: comparison
    algorithms: [RVEA, SPEA2+SDE, MOEA/D, NSGA-III, MOMBI-II, MOEA/DD, Two_Arch2, AnD]
  - {name: dominance, algorithms: [AnD dominance first, AnD]}
  - {name: normalised, algorithms: [SPEA2+SDE normalised, AnD]}

figures:
  - {name: wilcoxon, kind: wilcoxon, experiment: comparison}
  - {name: friedman, kind: friedman, experiment: comparison}
  - {name: critical_difference, kind: critical_difference, experiment: comparison}
  - {name: ranks_by_budget, kind: convergence, experiment: comparison}
  - {name: convergence_Minus-DTLZ2, kind: convergence, experiment: comparison, problem: Minus-DTLZ2, m: 10}
  - {name: convergence_RE41, kind: convergence, experiment: comparison, problem: RE41}
  - {name: Minus-DTLZ2, kind: parallel, experiment: comparison, problem: Minus-DTLZ2, m: 10}
  - {name: RE41, kind: parallel, experiment: comparison, problem: RE41}
