# The paper's study again, with 220 seeds, for the cells that differ for no known reason and for as
# many control cells that agree. Seeds 1 to 20 repeat the paper's study, and the other 200 are new.
# src/maoea/paper/cells/second_look.py has the test, and chose the control cells.
note: A diagnosis of single cells. The paper's tables keep their 20 seeds.
seeds: 220
evaluations: 90000
population: {5: 212, 10: 276, 15: 136}
scoring: paper

algorithms:
  - {name: AnD-WoA, options: {parents: older, objectives: raw}}
  - {name: AnD-WoD, options: {parents: older}}
  - {name: AnD, options: {parents: older}}
  - {name: RVEA, options: {inner_layer: unshrunk, size: vectors}}
  - SPEA2+SDE
  - {name: MOEA/D, options: {inner_layer: unshrunk, neighbours: tenth, max_replacements: null}}
  - name: NSGA-III
    options: &nsga3
      parents: older
      inner_layer: unshrunk
      intercepts: lapack
      normalisation: untranslated
      size: vectors
  - {name: MOMBI-II, options: {inner_layer: unshrunk, bounds: fall, size: vectors}}
  - {name: MOEA/DD, options: {inner_layer: unshrunk, neighbours: tenth}}
  - Two_Arch2
  - {name: C-NSGA-III, options: *nsga3}
  - {name: C-AnD, options: {parents: older}}

problems:  # one entry for each instance, so that an experiment can name single cells
  - {name: DTLZ1 m5, use: DTLZ1, objectives: 5}
  - {name: DTLZ2 m5, use: DTLZ2, objectives: 5}
  - {name: DTLZ2 m10, use: DTLZ2, objectives: 10}
  - {name: DTLZ2 m15, use: DTLZ2, objectives: 15}
  - {name: DTLZ3 m5, use: DTLZ3, objectives: 5}
  - {name: DTLZ3 m10, use: DTLZ3, objectives: 10}
  - {name: DTLZ4 m5, use: DTLZ4, objectives: 5}
  - {name: DTLZ4 m10, use: DTLZ4, objectives: 10}
  - {name: WFG1 m5, use: WFG1, objectives: 5, options: {rounded: true}}
  - {name: WFG1 m10, use: WFG1, objectives: 10, options: {rounded: true}}
  - {name: WFG2 m5, use: WFG2, objectives: 5}
  - {name: WFG2 m10, use: WFG2, objectives: 10}
  - {name: WFG2 m15, use: WFG2, objectives: 15}
  - {name: WFG3 m5, use: WFG3, objectives: 5}
  - {name: WFG3 m10, use: WFG3, objectives: 10}
  - {name: WFG3 m15, use: WFG3, objectives: 15}
  - {name: WFG4 m10, use: WFG4, objectives: 10}
  - {name: WFG4 m15, use: WFG4, objectives: 15}
  - {name: WFG5 m5, use: WFG5, objectives: 5}
  - {name: WFG5 m15, use: WFG5, objectives: 15}
  - {name: WFG6 m5, use: WFG6, objectives: 5}
  - {name: WFG6 m10, use: WFG6, objectives: 10}
  - {name: WFG7 m5, use: WFG7, objectives: 5}
  - {name: WFG7 m10, use: WFG7, objectives: 10}
  - {name: WFG7 m15, use: WFG7, objectives: 15}
  - {name: WFG8 m5, use: WFG8, objectives: 5}
  - {name: WFG8 m10, use: WFG8, objectives: 10}
  - {name: WFG8 m15, use: WFG8, objectives: 15}
  - {name: WFG9 m5, use: WFG9, objectives: 5}
  - {name: WFG9 m10, use: WFG9, objectives: 10}
  - {name: C1-DTLZ1 m5, use: C1-DTLZ1, objectives: 5, evaluations: 180000}
  - {name: C1-DTLZ1 m15, use: C1-DTLZ1, objectives: 15, evaluations: 180000}
  - {name: C2-DTLZ2 m5, use: C2-DTLZ2, objectives: 5}
  - {name: C2-DTLZ2 m15, use: C2-DTLZ2, objectives: 15}
  - {name: C3-DTLZ4 m5, use: C3-DTLZ4, objectives: 5}
  - {name: C3-DTLZ4 m10, use: C3-DTLZ4, objectives: 10}
  - {name: C3-DTLZ4 m15, use: C3-DTLZ4, objectives: 15}
  # Two guesses, both fitted to the published cells: a smaller population, and another bound for HV.
  - {name: C1-DTLZ1 m5 N160, use: C1-DTLZ1, objectives: 5, population: 160, evaluations: 180000}
  - {name: C2-DTLZ2 m5 N160, use: C2-DTLZ2, objectives: 5, population: 160}
  - {name: C3-DTLZ4 m5 N160, use: C3-DTLZ4, objectives: 5, population: 160}
  - {name: WFG3 m5 line, use: "hypotheses:wfg3_with_its_line", objectives: 5}

experiments:
  - name: AnD-WoA
    algorithms: AnD-WoA
    problems: [DTLZ1 m5, DTLZ2 m5, DTLZ4 m5, WFG1 m10, WFG3 m5, WFG3 m15, WFG6 m10, WFG8 m5]
  - name: AnD-WoD
    algorithms: AnD-WoD
    problems: [WFG1 m10, WFG3 m5, WFG3 m10, WFG5 m5, WFG7 m15]
  - name: AnD
    algorithms: AnD
    problems: [WFG1 m5, WFG1 m10, WFG3 m5, WFG5 m15]
  - name: RVEA
    algorithms: RVEA
    problems: [DTLZ3 m5, WFG4 m15, WFG5 m5, WFG5 m15, WFG6 m10, WFG7 m15, WFG9 m10]
  - name: SPEA2+SDE
    algorithms: SPEA2+SDE
    problems: [WFG4 m15, WFG7 m10, WFG8 m15]
  - name: MOEA/D
    algorithms: MOEA/D
    problems: [WFG2 m5, WFG2 m10]
  - name: NSGA-III
    algorithms: NSGA-III
    problems: [DTLZ1 m5, DTLZ2 m10, DTLZ2 m15, DTLZ3 m5, DTLZ4 m10, WFG1 m10, WFG2 m15, WFG4 m10,
               WFG5 m15, WFG8 m10, WFG9 m5]
  - name: MOMBI-II
    algorithms: MOMBI-II
    problems: [DTLZ2 m5, WFG2 m5, WFG4 m10, WFG6 m10, WFG7 m5]
  - name: MOEA/DD
    algorithms: MOEA/DD
    problems: [DTLZ3 m10, DTLZ4 m5, WFG5 m15, WFG6 m5]
  - name: Two_Arch2
    algorithms: Two_Arch2
    problems: [DTLZ3 m10, WFG2 m10, WFG3 m5, WFG4 m15]
  - name: C-NSGA-III
    algorithms: C-NSGA-III
    problems: [C1-DTLZ1 m5, C1-DTLZ1 m15, C2-DTLZ2 m5, C2-DTLZ2 m15, C3-DTLZ4 m10, C3-DTLZ4 m15]
  - name: C-AnD
    algorithms: C-AnD
    problems: [C1-DTLZ1 m5, C2-DTLZ2 m5, C3-DTLZ4 m5]
  - name: population
    algorithms: [C-NSGA-III, C-AnD]
    problems: [C1-DTLZ1 m5 N160, C2-DTLZ2 m5 N160, C3-DTLZ4 m5 N160]
  - {name: bound, algorithms: RVEA, problems: WFG3 m5 line}

figures:
  - {name: population, kind: wilcoxon, experiment: population}
