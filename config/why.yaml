# What do the units and normalising decide? Each variant changes one thing. The problems, the
# defaults and the scoring are the fair contest's, so that its runs are the baseline.
extends: fair
note: What AnD's lead is made of. All of this was designed after the first results were known.
seeds: 10
indicators: [
  igd, hv, igd_plus,
  igd_paper, igd_shrunk, igd_faces, igd_plus_paper, igd_plus_shrunk, igd_plus_faces,
  distance, igd_projected, igd_plus_projected,
]

algorithms:
  - SPEA2+SDE
  - {name: SPEA2+SDE scaled, use: SPEA2+SDE, scale: true}
  - SPEA2+SDE normalised
  - {name: AnD not normalised, use: "variants:not_normalised"}
  - AnD
  - {name: RVEA like units, use: RVEA, scale: front}
  - {name: SPEA2+SDE like units, use: SPEA2+SDE, scale: front}
  - {name: MOEA/D like units, use: MOEA/D, scale: front}
  - {name: NSGA-III like units, use: NSGA-III, scale: front}
  - {name: MOMBI-II like units, use: MOMBI-II, scale: front}
  - {name: MOEA/DD like units, use: MOEA/DD, scale: front}
  - {name: Two_Arch2 like units, use: Two_Arch2, scale: front}
  - {name: AnD like units, use: AnD, scale: front}

problems: [
  DTLZ1, DTLZ2, DTLZ3, DTLZ4,
  {name: WFG1, options: {rounded: true}}, WFG2, WFG3, WFG4, WFG5, WFG6, WFG7, WFG8, WFG9,
]

experiments:
  - name: parts
    algorithms: [SPEA2+SDE, SPEA2+SDE scaled, SPEA2+SDE normalised, AnD not normalised, AnD]
  - name: units  # the objectives of DTLZ1-4 have like units already
    algorithms: [
      RVEA like units, SPEA2+SDE like units, MOEA/D like units, NSGA-III like units,
      MOMBI-II like units, MOEA/DD like units, Two_Arch2 like units, AnD like units,
    ]
    problems: [WFG1, WFG2, WFG3, WFG4, WFG5, WFG6, WFG7, WFG8, WFG9]

figures:
  - {name: friedman, kind: friedman, experiment: parts}
