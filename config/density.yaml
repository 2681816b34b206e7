# The switch "nearest" of mixtures.yaml makes two changes: density goes by the nearest neighbour, and
# is measured again after each deletion. This study makes each change alone: with and without the
# angles, and with the tournament and dominance both off, as in AnD, or both on, as in its rival.
# Its problems, seeds and scores are those of mixtures.yaml.
note: Mixtures that change only half of AnD's density. Designed after the other sixteen had run.
seeds: 5
evaluations: 90000
objectives: [5, 10, 15]
scoring: independent
indicators: [igd, hv, igd_plus]

algorithms:
  - name: AnD + nearest once
    use: &mixture "variants:mixture"
    options: {nearest: true, again: false}
  - name: AnD + no angles + nearest once
    use: *mixture
    options: {no_angles: true, nearest: true, again: false}
  - name: AnD + tournament + dominance + nearest once
    use: *mixture
    options: {tournament: true, dominance: true, nearest: true, again: false}
  - name: AnD + tournament + dominance + no angles + nearest once
    use: *mixture
    options: {tournament: true, dominance: true, no_angles: true, nearest: true, again: false}
  - name: AnD + k-th again
    use: *mixture
    options: {again: true}
  - name: AnD + no angles + k-th again
    use: *mixture
    options: {no_angles: true, again: true}
  - name: AnD + tournament + dominance + k-th again
    use: *mixture
    options: {tournament: true, dominance: true, again: true}
  - name: AnD + tournament + dominance + no angles + k-th again
    use: *mixture
    options: {tournament: true, dominance: true, no_angles: true, again: true}
control: AnD + nearest once

problems: [
  DTLZ1, DTLZ2, DTLZ3, DTLZ4,
  {name: WFG1, options: {rounded: true}}, WFG2, WFG3, WFG4, WFG5, WFG6, WFG7, WFG8, WFG9,
  MaF1, MaF2, MaF3, MaF4, MaF5, MaF6, MaF8, MaF9, MaF13, MaF14, MaF15,
]

experiments:
  - name: paper
    problems: [DTLZ1, DTLZ2, DTLZ3, DTLZ4, WFG1, WFG2, WFG3, WFG4, WFG5, WFG6, WFG7, WFG8, WFG9]
  - name: maf
    problems: [MaF1, MaF2, MaF3, MaF4, MaF5, MaF6, MaF8, MaF9, MaF13, MaF14, MaF15]

figures:
  - {name: friedman, kind: friedman, experiment: paper}
