# maoea study examples/own_algorithm/maf_contest.yaml
extends: maf
algorithms:
  - NSGA-III
  - AnD
  - {name: Mine, use: "my_selection:spread_then_converge", options: {pressure: 0.1}}
control: Mine
