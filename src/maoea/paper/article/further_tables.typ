// The evidence that the argument cites, but can be read without.
#import "layout.typ": *
#let found = data.findings
#let n = found.numbers

#heading(numbering: none)[Appendix A: further evidence]

#set text(size: 10pt)
#set block(spacing: 1.5em)

#picture("agreement", [Fig. B], width: 88%)[
  Our means against the published ones. A row is an algorithm, and a column a problem with its $m$.
]

#picture("comparisons", [Fig. C])[
  The chance that a run of AnD beats a run of each rival. The thick 95% interval is by problem, and the thin one by front. A filled dot passes both tests.
  IGD has the paper's reference set.
]

#titled[Table E][
  Where our study departs from the paper's text, or settles what it leaves open. We ran both sides of each row with ten seeds,
  and count the published cells that are close. Where the two counts are alike, they are no evidence either way. Two more settings are fitted: HV on WFG3 takes $2i + 1$ as the bound of
  objective $i$, and AnD-WoD normalises as AnD does.
][#plain(found.departures, columns: (1fr, auto, 3.3em, 4.2em, 4.4em), numeric: (2, 3, 4))]

#titled[Table F][
  Why cells differ. A cause is _shown_ if we changed that one thing, within what the text allows, and the cell then agreed. It is
  _likely_ if it accounts for the cell, but only the authors could confirm it. It explains a cell _in part_ if a gap remains.
  `tables/agreement.md` lists each cell of the second look and of its control.
][#plain(found.causes, numeric: (1, 2, 3, 4))]

#titled[Table G][
  The original code in GNU Octave, scored by its own IGD, with five seeds for $m$ = 5 and ten for $m$ = 15. The last row varies too much to decide
  anything. `data/README.md` lists the edits that were made to the code.
][#plain(found.original_code, numeric: (1, 2, 3))]

#titled[Table H][
  The mixtures between AnD and the rival, on the paper's problems and on MaF. T is the tournament, D dominance first, X no angles, N the nearest neighbour and R remeasuring, which also breaks ties at distance 0 by the number of dominators.
  By HV and IGD+, each has the percentage of the gap that it closes, as in Fig. A. By IGD the rival has no significant lead, so that column has the median gain over AnD, in percent.
  With no change, the runs are AnD's bit for bit. With all five, the selection is the rival's, apart from rare ties and the first generation's parents.
][#plain(found.mixtures, numeric: range(1, 7))]

#titled[Table J][
  Mean ranks by thousands of evaluations, with our defaults and five seeds. In the columns with a star, the six fronts weigh alike.
][#ranks(found.by_budget)]

#titled[Table K][
  Our predictions for MaF. One is _confirmed_ only if it passes the sign-flip test, and _undecided_ if it neither passes nor is refuted. The third is false as worded, since it fails with like units.
  It counts as undecided because its rule, fixed beforehand, let only the ranks in the problems' own units refute it. The fourth goes by the rank-sum tests of its instances. "The nearest neighbour" here means the fine density.
][#plain(found.predictions, columns: (auto, 1fr, 1fr, auto))]

*When the predictions were made.* Predictions 1 to 4 were committed in 98878e9, before any algorithm was scored on MaF. We amended the third
twice before any score was read: 377a92d gave MaF6 like units too, and 48254c8 stopped like units from also moving MOEA/DD's origin. Predictions 5 to 7 were committed in 8b97413. Of the mixtures, only
AnD, the rival and 120 runs of AnD with dominance first had then run on MaF. The mixtures with half of the fine density came last, after a small trial, and no prediction covers them.

*The reference set decides who wins by IGD.* We scored the runs with our defaults against four sets (`tables/fair/summary.md`). AnD is among the best three by each, but the winner changes.
The rival's lead over AnD by IGD+ is significant against three of the four.

*Convergence and spread.* The rival gets significantly nearer to the front than AnD. That fits the paper, which itself calls AnD "diversity-first-and-convergence-second". But we cannot show that AnD
spreads better in return. If each solution is first moved onto the front, IGD favours AnD, though not in the test by front, and IGD+ slightly but significantly favours the rival.

*What normalising is worth.* It gives AnD the better HV on #n.normalising_wins of the paper's 39 instances, which is not significant. On MaF it makes no significant difference to SPEA2+SDE, so the rival's lead there
says nothing about units.

*The paper's remarks on single runs* (Figs. 4–7). Our runs show most of the faults that it describes, such as AnD's solutions
over 50 times as far out as DTLZ1’s front. Four remarks do not come back: on Two_Arch2 in Fig. 4, MOMBI-II in Fig. 5, RVEA in Fig. 6 and NSGA-III in
Fig. 7. One run says little, so these remarks are not among the statements that we count.

*Slips in the preprint.* Its text exchanges the overall places of RVEA and SPEA2+SDE, and three counts of second places
are one off from its own tables. In the worked example, F must be (1, 0) and not (0, 1).
