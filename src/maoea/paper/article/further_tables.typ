// The evidence that the argument cites, but can be read without.
#import "layout.typ": *
#let found = data.findings

#heading(numbering: none)[Appendix A: further evidence]

#set text(size: 10pt)
#set block(spacing: 1.5em)

#picture("agreement", [Fig. B], width: 88%)[
  Our means against the published ones. A row is an algorithm, and a column a problem with its $m$.
]

#picture("comparisons", [Fig. C])[
  The chance that a run of AnD beats a run of each rival. The thick 95% interval is by problem, and the thin one by front. A filled dot passes both tests.
  IGD has the paper's reference set in the first column, and the random one in the others.
]

#titled[Table F][
  Where our study departs from the paper's text, or settles what it leaves open. We ran both sides of each row with ten seeds,
  and count the published cells that are close. Where the two counts are alike, they are no evidence either way. Two more settings are fitted: HV on WFG3 takes $2i + 1$ as the bound of
  objective $i$, and AnD-WoD normalises as AnD does.
][#plain(found.departures, columns: (1fr, auto, 3.3em, 4.2em, 4.4em), numeric: (2, 3, 4))]

#titled[Table G][
  Why cells differ. A cause is _shown_ if we changed that one thing, within what the text allows, and the cell then agreed. It is
  _likely_ if it accounts for the cell, but only the authors could confirm it. It explains a cell _in part_ if a gap remains.
][#plain(found.causes, numeric: (1, 2, 3, 4))]

#titled[Table H][
  The original code in GNU Octave, scored by its own IGD, with five seeds for $m$ = 5 and ten for $m$ = 15. The last row varies too much to decide
  anything. `data/README.md` lists the edits that were made to the code.
][#plain(found.original_code, numeric: (1, 2, 3))]

#titled[Table J][
  Mean ranks with our defaults and 20 seeds, against four reference sets. _Shrunk_ moves a part of the paper's lattice inside, and _faces_ has
  corners, edges and the inside alike. Every column scores the same runs.
][#ranks(found.fair)]

#titled[Table K][
  The sixteen mixtures, on the paper's problems and on MaF: their mean ranks, and how much of the gap from AnD to the rival each closes.
][#plain(found.mixtures, columns: (auto, ..(1fr,) * 10), numeric: range(1, 11))]

#titled[Table L][Mean ranks by the number of evaluations, with our defaults and five seeds.][#ranks(found.by_budget)]

*Slips in the preprint.* Its text exchanges the overall places of RVEA and SPEA2+SDE, and three counts of second places
are one off from its own tables. In the worked example, F must be (1, 0) and not (0, 1).
