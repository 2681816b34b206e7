# Every algorithm, problem and rule of the paper's study, at a size that only tests the workflow.
extends: paper
note: Quick study, not the paper's size. Its numbers say nothing about the paper.
seeds: 4
evaluations: 400
population: 32
runs_per_job: 200
problems: [
  DTLZ1, DTLZ2, DTLZ3, DTLZ4, WFG1, WFG2, WFG3, WFG4, WFG5, WFG6, WFG7, WFG8, WFG9,
  C1-DTLZ1, C2-DTLZ2, C3-DTLZ4,
]
