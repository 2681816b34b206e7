# The settings that docs/algorithms.md advises, run just as it names them, where why.yaml and
# maf.yaml do not cover them: with few objectives, on engineering problems, and with constraints.
note: The advised settings, as advised. All of this was designed after the first results were known.
seeds: 10
evaluations: 90000
objectives: [2, 3, 5, 10, 15]
scoring: independent
indicators: [igd, hv, igd_plus]

algorithms:
  - RVEA
  - SPEA2+SDE
  - MOEA/D
  - NSGA-III
  - MOMBI-II
  - MOEA/DD
  - Two_Arch2
  - AnD
  - {name: AnD dominance first, use: AnD, options: {dominance: first}}
  - {name: SPEA2+SDE scaled, use: SPEA2+SDE, scale: true}
  - SPEA2+SDE normalised
control: SPEA2+SDE normalised

problems: [
  {name: DTLZ1, <<: &few {objectives: [2, 3], evaluations: 20000}},
  {name: DTLZ2, <<: *few}, {name: DTLZ3, <<: *few}, {name: DTLZ4, <<: *few},
  {name: WFG1, <<: *few}, {name: WFG2, <<: *few}, {name: WFG3, <<: *few},
  {name: WFG4, <<: *few}, {name: WFG5, <<: *few}, {name: WFG6, <<: *few},
  {name: WFG7, <<: *few}, {name: WFG8, <<: *few}, {name: WFG9, <<: *few},
  RE41, RE42, RE61,
  {name: C1-DTLZ1, evaluations: 180000}, C2-DTLZ2, C3-DTLZ4,
  {name: CRE21, use: "cre:cre21", evaluations: 20000},
  {name: CRE22, use: "cre:cre22", evaluations: 20000},
  {name: CRE23, use: "cre:cre23", evaluations: 20000},
  {name: CRE24, use: "cre:cre24", evaluations: 20000},
  {name: CRE25, use: "cre:cre25", evaluations: 20000},
  {name: CRE31, use: "cre:cre31", evaluations: 20000},
  {name: CRE32, use: "cre:cre32", evaluations: 20000},
  {name: CRE51, use: "cre:cre51"},
]

experiments:
  - name: few_objectives
    algorithms:
      [SPEA2+SDE, SPEA2+SDE scaled, NSGA-III, AnD, AnD dominance first, SPEA2+SDE normalised]
    problems: [DTLZ1, DTLZ2, DTLZ3, DTLZ4, WFG1, WFG2, WFG3, WFG4, WFG5, WFG6, WFG7, WFG8, WFG9]
  - name: engineering  # here SPEA2+SDE is rescaled by default
    algorithms: [SPEA2+SDE, NSGA-III, AnD, AnD dominance first, SPEA2+SDE normalised]
    problems: [RE41, RE42, RE61]
  - name: constraints
    algorithms: &nine [
      RVEA, SPEA2+SDE, MOEA/D, NSGA-III, MOMBI-II, MOEA/DD, Two_Arch2, AnD, SPEA2+SDE normalised,
    ]
    problems: [C1-DTLZ1, C2-DTLZ2, C3-DTLZ4]
  - name: constrained_engineering
    algorithms: *nine
    problems: [CRE21, CRE22, CRE23, CRE24, CRE25, CRE31, CRE32, CRE51]

figures:
  - {name: friedman, kind: friedman, experiment: constraints}
