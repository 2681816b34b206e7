# maoea study examples/own_algorithm/study.yaml
name: own-algorithm
seeds: 5
evaluations: 5000
population: 72
objectives: [3, 5]
problems: [DTLZ2, WFG4]
algorithms:
  - NSGA-III
  - AnD
  - {name: Mine, use: "my_selection:spread_then_converge", options: {pressure: 0.1}}
control: Mine
