# Does normalised SPEA2+SDE's lead hold on problems that we had not looked at? The design and the
# first four predictions were committed before any algorithm was scored on MaF: see docs/protocol.md.
#
# MaF7 and MaF10 to MaF12 are left out, since they are DTLZ7 and WFG under other names.
#
# Units: every algorithm sees the problems as they are defined, which is the field's practice. But
# the fronts of MaF4, MaF5 and MaF6 have very unlike ranges, which favours those that normalise. So
# the four rivals of the third prediction also run on these three with like units.
extends: maf
note: The MaF problems that are new to us. The design and the predictions were fixed beforehand.

algorithms:
  - RVEA
  - SPEA2+SDE
  - MOEA/D
  - NSGA-III
  - MOMBI-II
  - MOEA/DD
  - Two_Arch2
  - AnD
  - SPEA2+SDE normalised
  - {name: AnD dominance first, use: AnD, options: {dominance: first}}
  - {name: RVEA like units, use: RVEA, scale: front}
  - {name: MOEA/D like units, use: MOEA/D, scale: front}
  - {name: MOMBI-II like units, use: MOMBI-II, scale: front}
  - {name: MOEA/DD like units, use: MOEA/DD, scale: front}

problems: [MaF1, MaF2, MaF3, MaF4, MaF5, MaF6, MaF8, MaF9, MaF13, MaF14, MaF15]

experiments:
  - name: comparison
    algorithms: [RVEA, SPEA2+SDE, MOEA/D, NSGA-III, MOMBI-II, MOEA/DD, Two_Arch2, AnD]
  - name: normalised
    algorithms: [SPEA2+SDE normalised, AnD]
  - name: dominance
    algorithms: [AnD dominance first, AnD]
    problems: [MaF6, MaF8, MaF9, MaF13]
  - name: units
    algorithms: [RVEA like units, MOEA/D like units, MOMBI-II like units, MOEA/DD like units, AnD]
    problems: [MaF4, MaF5, MaF6]

figures:
  - {name: friedman, kind: friedman, experiment: comparison}
