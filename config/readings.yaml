# Both sides of each reading in docs/protocol.md. A plain name has the paper's options, and every
# other entry changes one thing. The evidence is in agreement.md.
note: Readings of the protocol. Many entries are wrong on purpose, so compare rows, not the total.
seeds: 10
evaluations: 90000
objectives: [10, 15]
indicators: [igd, hv, igd_shrunk]
published: cells

algorithms:
  - AnD
  - {name: AnD recomputed, use: AnD, options: {density: recomputed}}
  - {name: AnD-WoA, options: {objectives: raw}}
  - {name: AnD-WoA normalised, use: AnD-WoA}
  - AnD-WoD
  - {name: RVEA, options: &unshrunk {inner_layer: unshrunk}}
  - {name: RVEA shrunk, use: RVEA}
  - {name: RVEA finite gaps, use: "hypotheses:FiniteGaps", options: *unshrunk}
  - {name: MOEA/D, options: {inner_layer: unshrunk, neighbours: tenth, max_replacements: null}}
  - {name: MOEA/D shrunk, use: MOEA/D, options: {neighbours: tenth, max_replacements: null}}
  - {name: MOEA/D as in text, use: MOEA/D, options: *unshrunk}
  - {name: MOEA/DD, options: {inner_layer: unshrunk, neighbours: tenth}}
  - {name: MOEA/DD shrunk, use: MOEA/DD, options: {neighbours: tenth}}
  - {name: MOEA/DD as in text, use: MOEA/DD, options: *unshrunk}
  - {name: NSGA-III, options: &platform {inner_layer: unshrunk, intercepts: unguarded}}
  - {name: NSGA-III guarded, use: NSGA-III, options: *unshrunk}
  - {name: NSGA-III exact, use: "hypotheses:MaximaIfRepeated", options: *platform}
  - {name: NSGA-III never singular, use: "hypotheses:NeverSingular", options: *platform}
  - {name: NSGA-III least squares, use: "hypotheses:LeastSquares", options: *platform}
  - {name: NSGA-III present ideal, use: "hypotheses:PresentIdeal", options: *platform}
  - {name: C-NSGA-III, options: *platform}
  - {name: C-NSGA-III never singular, use: "hypotheses:NeverSingular", options: *platform}
  - C-AnD

problems:
  - DTLZ1
  - DTLZ2
  - WFG2
  - WFG4
  - WFG7
  - {name: WFG1, options: {rounded: true}}
  - {name: WFG1 unrounded, use: WFG1}
  - {name: WFG1 short, use: WFG1, options: {rounded: true}, objectives: 15, evaluations: 10000}
  - {name: C1-DTLZ1, objectives: [5, 10, 15], evaluations: 180000}
  - {name: C2-DTLZ2, objectives: [5, 10, 15]}
  - {name: C3-DTLZ4, objectives: [5, 10, 15]}
  - {name: C2-DTLZ2 small, use: C2-DTLZ2, objectives: 5, population: 126}
  - {name: C3-DTLZ4 small, use: C3-DTLZ4, objectives: 5, population: 126}

experiments:
  - name: inner layer
    algorithms: [RVEA, RVEA shrunk, MOEA/D, MOEA/D shrunk, MOEA/DD, MOEA/DD shrunk, AnD]
    problems: &sample [DTLZ1, DTLZ2, WFG2, WFG4, WFG7]
  - name: intercepts
    algorithms: [NSGA-III guarded, NSGA-III exact, NSGA-III never singular,
                 NSGA-III least squares, NSGA-III present ideal, NSGA-III]
    problems: *sample
  - {name: neighbourhood of MOEA/D, algorithms: [MOEA/D as in text, MOEA/D], problems: *sample}
  - {name: neighbourhood of MOEA/DD, algorithms: [MOEA/DD as in text, MOEA/DD], problems: *sample}
  - {name: objectives of AnD-WoA, algorithms: [AnD-WoA normalised, AnD-WoA], problems: *sample}
  - {name: density, algorithms: [AnD recomputed, AnD], problems: *sample}
  - {name: twin vectors, algorithms: [RVEA finite gaps, RVEA], problems: *sample}
  - {name: WFG1 rounded, algorithms: &four [AnD-WoA, AnD-WoD, RVEA, AnD], problems: WFG1}
  - {name: WFG1 unrounded, algorithms: *four, problems: WFG1 unrounded}
  - {name: WFG1 short, algorithms: *four, problems: WFG1 short}
  - name: constrained intercepts
    algorithms: [C-NSGA-III, C-NSGA-III never singular, C-AnD]
    problems: [C1-DTLZ1, C2-DTLZ2, C3-DTLZ4]
  - name: population 126
    algorithms: [C-NSGA-III, C-AnD]
    problems: [C2-DTLZ2 small, C3-DTLZ4 small]

figures:
  - {name: intercepts, kind: parallel, experiment: intercepts, problem: DTLZ2, m: 15}
