# With the same normalisation, AnD and SPEA2+SDE differ in four ways. This study runs all sixteen
# mixtures of the two, and variants.py has their code. The first is AnD, and the last its rival.
note: The sixteen mixtures of AnD and normalised SPEA2+SDE.
seeds: 5
evaluations: 90000
objectives: [5, 10, 15]
scoring: independent
indicators: [igd, hv, igd_plus]

algorithms:
  - {name: AnD from parts, use: &mixture "variants:mixture"}
  - {name: AnD + tournament, use: *mixture, options: {tournament: true}}
  - {name: AnD + dominance, use: *mixture, options: {dominance: true}}
  - {name: AnD + no angles, use: *mixture, options: {no_angles: true}}
  - {name: AnD + nearest, use: *mixture, options: {nearest: true}}
  - {name: AnD + tournament + dominance, use: *mixture, options: {tournament: true, dominance: true}}
  - {name: AnD + tournament + no angles, use: *mixture, options: {tournament: true, no_angles: true}}
  - {name: AnD + tournament + nearest, use: *mixture, options: {tournament: true, nearest: true}}
  - {name: AnD + dominance + no angles, use: *mixture, options: {dominance: true, no_angles: true}}
  - {name: AnD + dominance + nearest, use: *mixture, options: {dominance: true, nearest: true}}
  - {name: AnD + no angles + nearest, use: *mixture, options: {no_angles: true, nearest: true}}
  - name: AnD + tournament + dominance + no angles
    use: *mixture
    options: {tournament: true, dominance: true, no_angles: true}
  - name: AnD + tournament + dominance + nearest
    use: *mixture
    options: {tournament: true, dominance: true, nearest: true}
  - name: AnD + tournament + no angles + nearest
    use: *mixture
    options: {tournament: true, no_angles: true, nearest: true}
  - name: AnD + dominance + no angles + nearest
    use: *mixture
    options: {dominance: true, no_angles: true, nearest: true}
  - name: AnD + tournament + dominance + no angles + nearest
    use: *mixture
    options: {tournament: true, dominance: true, no_angles: true, nearest: true}
control: AnD from parts

problems: [
  DTLZ1, DTLZ2, DTLZ3, DTLZ4,
  {name: WFG1, options: {rounded: true}}, WFG2, WFG3, WFG4, WFG5, WFG6, WFG7, WFG8, WFG9,
  MaF1, MaF2, MaF3, MaF4, MaF5, MaF6, MaF8, MaF9, MaF13, MaF14, MaF15,
]

experiments:
  - name: paper  # designed after the first results, and after a trial with other seeds
    problems: [DTLZ1, DTLZ2, DTLZ3, DTLZ4, WFG1, WFG2, WFG3, WFG4, WFG5, WFG6, WFG7, WFG8, WFG9]
  - name: maf  # run once, after predictions 5 to 7 in src/maoea/paper/findings/predictions.py
    problems: [MaF1, MaF2, MaF3, MaF4, MaF5, MaF6, MaF8, MaF9, MaF13, MaF14, MaF15]

figures:
  - {name: friedman, kind: friedman, experiment: paper}
