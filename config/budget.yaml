# Do the conclusions depend on the paper's 90,000 evaluations? This is the fair contest with a third
# of that budget, and with over three times as much. RVEA plans by its budget, so the short runs are
# runs of their own, and not checkpoints of the long ones.
note: The fair contest with other budgets. This was designed after the first results were known.
seeds: 5
objectives: [5, 10, 15]
scoring: independent
indicators: [igd, hv, igd_plus]

algorithms:
  [RVEA, SPEA2+SDE, MOEA/D, NSGA-III, MOMBI-II, MOEA/DD, Two_Arch2, SPEA2+SDE normalised, AnD]

problems:
  - {name: DTLZ1 short, use: DTLZ1, evaluations: 30000}
  - {name: DTLZ2 short, use: DTLZ2, evaluations: 30000}
  - {name: DTLZ3 short, use: DTLZ3, evaluations: 30000}
  - {name: DTLZ4 short, use: DTLZ4, evaluations: 30000}
  - {name: WFG1 short, use: WFG1, options: {rounded: true}, evaluations: 30000}
  - {name: WFG2 short, use: WFG2, evaluations: 30000}
  - {name: WFG3 short, use: WFG3, evaluations: 30000}
  - {name: WFG4 short, use: WFG4, evaluations: 30000}
  - {name: WFG5 short, use: WFG5, evaluations: 30000}
  - {name: WFG6 short, use: WFG6, evaluations: 30000}
  - {name: WFG7 short, use: WFG7, evaluations: 30000}
  - {name: WFG8 short, use: WFG8, evaluations: 30000}
  - {name: WFG9 short, use: WFG9, evaluations: 30000}
  - {name: DTLZ1 long, use: DTLZ1, evaluations: 300000}
  - {name: DTLZ2 long, use: DTLZ2, evaluations: 300000}
  - {name: DTLZ3 long, use: DTLZ3, evaluations: 300000}
  - {name: DTLZ4 long, use: DTLZ4, evaluations: 300000}
  - {name: WFG1 long, use: WFG1, options: {rounded: true}, evaluations: 300000}
  - {name: WFG2 long, use: WFG2, evaluations: 300000}
  - {name: WFG3 long, use: WFG3, evaluations: 300000}
  - {name: WFG4 long, use: WFG4, evaluations: 300000}
  - {name: WFG5 long, use: WFG5, evaluations: 300000}
  - {name: WFG6 long, use: WFG6, evaluations: 300000}
  - {name: WFG7 long, use: WFG7, evaluations: 300000}
  - {name: WFG8 long, use: WFG8, evaluations: 300000}
  - {name: WFG9 long, use: WFG9, evaluations: 300000}

experiments:
  - name: short
    problems: [
      DTLZ1 short, DTLZ2 short, DTLZ3 short, DTLZ4 short, WFG1 short, WFG2 short, WFG3 short,
      WFG4 short, WFG5 short, WFG6 short, WFG7 short, WFG8 short, WFG9 short,
    ]
  - name: long
    problems: [
      DTLZ1 long, DTLZ2 long, DTLZ3 long, DTLZ4 long, WFG1 long, WFG2 long, WFG3 long,
      WFG4 long, WFG5 long, WFG6 long, WFG7 long, WFG8 long, WFG9 long,
    ]

figures:
  - {name: friedman, kind: friedman, experiment: long}
