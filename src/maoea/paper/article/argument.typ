// The article's text. tests/findings checks each claim in it, and quoted_numbers.py gives `n`.
#import "layout.typ": *
#let found = data.findings
#let n = found.numbers

#pad(x: 1cm, y: 0.6em, text(size: 10pt)[
  *Abstract.* AnD is an evolutionary algorithm for problems with many objectives. Liu, Wang and Huang
  report that it beats seven rivals, and credit its two ideas: selection by angle and shift-based density.
  We wrote all eight algorithms anew, and repeated the experiments of their preprint in #n.runs runs.
  The numbers largely come back: #n.close of #n.cells published mean scores are within 2% of ours, and AnD again has
  the best mean rank. For that we had to take settings from code, and to fit a few.
  The explanation holds only in part. AnD rescales the objectives, and several rivals do not. Given the same rescaling, the rival SPEA2+SDE
  usually beats AnD by two scores out of three. AnD measures density coarsely, and its angles mainly make up for that.
  Of 24 mixtures of the two algorithms, only those with a finer density close most of the gap both on the paper's problems and on eleven others.
])

= Introduction

A design often has several objectives that conflict, such as weight, cost and strength. One solution
_dominates_ another if it is no worse in any objective and better in at least one. The solutions that
nothing dominates form the _Pareto front_, and an evolutionary algorithm tries to cover that front with
a population. Classical algorithms keep the non-dominated members. With more than three objectives that
rule fails, because nearly every member is non-dominated. Most remedies either spread a fixed set of
_reference vectors_ over the objective space, or compute a quality indicator.

Liu, Wang and Huang [1] propose a third way, which they call AnD. It uses no dominance, no reference
vectors and no indicator, and has no parameter of its own. They report that it still ranks first against
seven well-known rivals. So simple an algorithm would be a natural first choice, if the result holds.

We ask what came back from an independent implementation (@numbers), what did not (@obstacles), why AnD wins or loses (@why), and
what to use (@advice). All our verdicts concern the preprint, because we have not seen the numbers of the journal's
version. Tables and figures with numbers repeat the preprint's, and are in Appendix B from Table I and Fig. 4 on. Those with
letters are our own.

*Related work.* As the paper notes, VaEA [21] and MaOEA-CSS [22] also select by angle. We did not run them. AnD's density comes from
SPEA2+SDE [2], which extends SPEA2 [19]. Three of our concerns have been studied before: how NSGA-III normalises [23], how the reference point affects
a comparison by hypervolume [24], and solutions that are far from the front but hard to dominate [25].

= What AnD is

#floating(grid(columns: 2, column-gutter: 1.2cm,
  picture("fig1", [Fig. 1], width: 55%)[
    The angle between two members, seen from the best value of each objective. B and C search in nearly
    the same direction, and A and D do not.
  ],
  picture("fig2", [Fig. 2], width: 55%)[
    Shift-based density. Seen from B, each other member is moved up to B wherever it is better than B.
    B lags behind, so it ends up in a crowd.
  ],
))

In each generation, $N$ parents give $N$ children by crossover and mutation. All objectives are minimised.
AnD _normalises_ them: it scales each to run from 0, the best value so far (as in the authors' code), to 1, the worst among the members. Of the $2N$ members, AnD then deletes $N$, one at a time, in two steps.

+ *Angle-based selection* finds the two members with the smallest angle between them (Fig. 1). They search
  in nearly the same direction, so one of them is enough.
+ *Shift-based density estimation* [2] decides which (Fig. 2). Seen from one member, every other is moved up
  to it in each objective in which the other is better. The density is $1 slash (ell + 2)$, where $ell$ is the
  distance to the $k$-th nearest of those shifted points, and $k$ is the square root of the number of members.
  A member that is crowded or that lags behind has a high density. The denser of the two is deleted.

#floating(picture("fig3", [Fig. 3])[
  The paper's worked example, computed with our code. Each algorithm keeps the filled points, four of the six.
  Dotted lines are reference vectors.
])

The paper's worked example has six members, of which four may stay (Fig. 3). E and F have the smallest angle.
Their densities are #n.density_E and #n.density_F, so E goes. The next pair is C and D, with #n.density_C and
#n.density_D, so C goes. AnD thus keeps B, although both A and D dominate it, because no other member searches
in B's direction. Our code gives the paper's four densities, and its survivors for all six algorithms.

The paper also tests two reduced forms. AnD-WoA has no angles, and deletes the densest half. AnD-WoD has no
density, and deletes the member of the pair that is farther from the origin. For problems with constraints,
C-AnD keeps feasible members first.

= Method

*The paper's study.* The rivals are RVEA [3], SPEA2+SDE [2], MOEA/D [4], NSGA-III [5], MOMBI-II [6],
MOEA/DD [7] and Two_Arch2 [8]. The problems are DTLZ1–4 [9], WFG1–9 [10] and three with constraints [11].
Each has $m$~=~5, 10 and 15 objectives, and a problem with one $m$ is an _instance_. Every algorithm has
20 runs on each instance. A run has 90,000 evaluations, or twice that on C1-DTLZ1.

*Scores.* The inverted generational distance (IGD) is the mean distance from a _reference set_ of points
on the true front to the nearest solution. Smaller is better. The hypervolume (HV) [17] is the share of a box
around the front that the solutions dominate. Larger is better. We add IGD+ [18], which is like IGD but counts
only the objectives in which the solution is worse than the point. HV and IGD+ divide each objective by its range, and
IGD does not. A _cell_ is the mean of one score, for
one algorithm on one instance. Ranking the algorithms on each instance, and averaging, gives their _mean ranks_.

*Code.* Our library, maoea, shares no code with the authors'. Its _defaults_ follow each algorithm's paper. Where the text leaves a detail open, we follow the
behaviour of their MATLAB code and of PlatEMO [12], the platform that it ran on. Each selection is tested
against a slow, literal version of itself, and the problems and scores against other libraries. Runs are
seeded and repeat bit for bit. In the library's repository, `snakemake --cores all` makes all runs of the paper's study, and
this article, within an hour on two cores. Our further studies have a `make` target each, and the article reads their committed scores.

*Agreement.* A cell is _close_ if our mean is within 2% of the published one. It _differs_ if the gap is
more than 2% and also more than three standard errors. The cells in between are _within noise_: too noisy to tell. We also
turned every count and place in the paper's text into a statement that a program checks. A count is
reproduced if ours is within one of it, and a place only if it is the same. A near miss counts as partly reproduced. A main claim holds if
all its counts and places are reproduced or favour it even more, and holds in part if some do.

*Comparisons across problems.* The paper tests each instance by itself, and counts the wins. We add the _chance_ that a run of one algorithm
beats a run of another, averaged within each problem. A sign-flip test over the problems says whether it differs from one half. But WFG4–9 share
a front, as do DTLZ2–4, so we repeat the test with the six fronts in place of the 13 problems. We call a difference _significant_ only if both tests
pass at 0.05, and quote the larger $p$. That is strict: six fronts must all agree. It leaves no room for Holm's correction [20], so we guard
against luck by predictions on new problems instead. A _gap_ is the median, over the instances, of the relative difference of two means.
Mean ranks only describe: we do not test them [15]. They weigh all instances alike, unless we say that the fronts weigh alike.

= What came back <numbers>

#floating(titled[Table A][The paper's main claims, with the sections that make them.][
  #plain(found.main_claims, columns: (auto, 1fr, 1fr, auto))
])

Most numbers came back, with settings that we had to reconstruct (@obstacles). Of the #n.cells distinct cells, #n.close are close,
#n.noisy are too noisy to tell, and #n.differ differ. The median cell is #n.median_gap off. For scale, a perfect replication would have about
#n.close_if_perfect close cells, and another algorithm's runs in each cell about #n.close_if_wrong. Fig. B in Appendix A shows every cell.
Of the #n.statements counts and places that the text states, #n.reproduced are reproduced, #n.partly partly, and
#n.not_reproduced are not. The file `tables/claims.md` lists them.

Of the six main claims, four hold, one holds in part and one does not (Table A). None of them holds if a rival's results are put
in AnD's place. The claim about reference vectors fails for NSGA-III alone, which ranks second on WFG by IGD, and third
in the paper's own table.

AnD again has the best mean rank, and its ranks are near the published ones (Table B). But that lead is not firm. By the paper's IGD, AnD beats all
seven rivals in the test by problem, and only MOMBI-II in the test by front. By HV, no lead is significant (Fig. C).

*Other people's runs agree with ours.* We compared three of our rivals with public runs, using eight seeds of ours for each cell. For RVEA we took the 20 stored runs of the CEC 2018 competition [26], with its
budgets and population. Of 13 cells of IGD on the MaF problems [16], one differs at the 5% level ($p$~=~0.044). For SPEA2+SDE and NSGA-III we took 60 runs of PlatEMO with three objectives [27]. None of seven cells of HV
differs. These checks are small, and the workflow does not repeat them.

= Obstacles, and what did not come back <obstacles>

*The text does not give the tables.* The published numbers rest on details that the paper does not state, or states otherwise
(Table E). Most come from the _code_ of the authors or of their platform. For example, the text draws parents at random,
while the code holds a tournament that the older member wins. The platform also rounds one step of WFG1, which makes that
problem much easier. The paper used an older PlatEMO than any that we could find. So some details are _fitted_: we inferred them because they
match the published cells, and agreement on those cells is no independent evidence. No setting is fitted cell by cell. With our
defaults and the usual reference set, only #n.close_by_default cells are close.

*Some cells still differ* (Table F). Each cause has a numeric condition, and is given only where that holds.

- *Rounding.* NSGA-III fits a plane through one extreme member for each objective. With many objectives, one member is often
  extreme in two, and rounding decides what the solver returns. Doing the same sums in
  another order moves these cells towards the published value, and often past it. Most then agree, but mainly within noise, and some are as far off on the other side. It spoils others, so we do not adopt it.
- *Swapped rows.* For HV on WFG3, our means with $m$~=~10 match the pattern of the row printed for $m$~=~15, and the other
  way round. That explains only the pattern: swapped back, they still differ by more than 2%.
- *Shorter runs.* The reduced forms of AnD on WFG1 with $m$~=~15 match runs of 10,000 evaluations, the platform's default.
- *Another bound.* One HV on WFG3 is printed as #n.bound_printed, where ours is #n.bound_ours. With the degenerate front's bound, which the text prescribes, we get #n.bound_line.
  That is near, but still differs. The guess is fitted to this one cell.

*A second look.* That leaves #n.rechecked cells. Twenty seeds can miss a rare failed run, so we gave each 200 more. By a rule fixed beforehand, a cell still differs if the new mean is more than 2% off,
and 20 of the new runs reach the published mean less than once in 40 times. That clears #n.few_seeds cells, three of them only because they now lie just within 2%. A rule that we added later uses the standard deviations that Table VIII prints, and clears #n.printed_spread more.
So #n.unexplained cells remain, and in #n.unexplained_better of them our score is the better one. Chance alone would leave about #n.by_chance.
As a control, we gave the same test to #n.rechecked random cells that agree, and #n.control_differ of those fail it. So more seeds would also find differences that our counts miss.

For four remaining cells, in Table VIII with $m$~=~5, we ran the original MATLAB code. It lands on our values, and not on the published
ones (Table G). A population of 160 in place of 212 makes #n.population_fits of the four agree. But we fitted that size, and it spoils two other cells, so we count none as explained.

*The claim about constraints is the one that fails.* C-AnD has the better mean in #n.constrained_wins of 18 cases, where the paper has 17. C-AnD itself came back, with
#n.c_and_close of 18 cells close. Its baseline did not: #n.c_nsga3_differ cells of C-NSGA-III differ, all of them better than published. For most, we know no cause.

= Why AnD wins, and why it loses <why>

From here on we use our defaults, so AnD has random parents, as in the paper's text. We designed most of what follows after seeing results. So we made seven predictions for new problems, the eleven of the MaF suite [16]
that are not DTLZ7 or WFG under another name. Three were confirmed. Our rules leave four undecided, though one of those is false as worded (Table K).

== The lead by HV rests on the settings and the units

#floating(titled[Table B][
  Mean ranks on the paper's 39 instances. Smaller is better, and the best is grey. Each column changes the one before it: our runs with the reconstructed
  settings, then our defaults, then like units. The last two have ten seeds. A tie takes the worse place. IGD has the paper's reference set.
][#ranks(found.by_settings)])

The settings that give the published numbers handicap some algorithms. With our defaults, AnD is only level with SPEA2+SDE by HV, though still first if the fronts weigh alike (Table B).

One unfairness remains. On the front of a WFG problem, objective $i$ runs up to $2i$, so the objectives have _unlike units_. AnD and NSGA-III normalise them, but
SPEA2+SDE, MOEA/D and MOEA/DD do not rescale at all. The paper blames some of its rivals' losses on these ranges, but does not measure the effect.
So we divided objective $i$ by $2i$ for all eight. AnD's own scores hardly move: it is RVEA, SPEA2+SDE, MOEA/D and MOEA/DD that gain. With these _like units_,
SPEA2+SDE ranks first by HV and IGD+. Its lead over AnD is significant by IGD+, but not by HV.

== A rival that normalises too

#floating(titled[Table C][
  Normalised SPEA2+SDE against AnD. A positive gap, or a chance above 0.5, favours the rival. On MaF, AnD's HV is too often 0 for a gap to mean anything.
  From here on, IGD has a reference set of random points, since the paper's lies wholly on the front's boundary with 10 or 15 objectives.
][#plain(found.rival_against_and, numeric: (2, 3, 4, 5))])

A user seldom knows the front's ranges. So we gave SPEA2+SDE no more than AnD has: the same normalisation. We call this _normalised SPEA2+SDE_, or _the rival_.
On the paper's problems it usually has the better HV and IGD+ (Table C). The gaps are modest, and only the one by IGD+ is significant.
IGD more often favours AnD, but not significantly.

On MaF the rival is significantly ahead by HV and IGD+. Its HV reaches half of the true front's on #n.maf_rival_half of the 33 instances, and AnD's on #n.maf_and_half.
On those #n.maf_and_half, the gap by HV is only #n.maf_near_gain. On #n.maf_and_zero others, AnD ends so far from the front that its HV is 0. Our budget is as little as 3% of the
suite's own, so these scores cannot be compared with published ones.

AnD is partly just slower. On the paper's problems, 300,000 evaluations shrink the gap by HV but hardly that by IGD+, and neither is significant. The order then depends on the
weights (Table J). NSGA-III ranks first by HV and IGD+. But if the six fronts weigh alike, it is fourth by IGD+, and AnD ranks above the rival by HV.

== AnD's density is too coarse <mixtures>

#floating(picture("mixtures", [Fig. A])[
  How far each change takes AnD towards normalised SPEA2+SDE. A dot is the median over the instances on which the rival is the better, without those on which AnD's HV is 0.
  The intervals resample whole problems.
])

Five changes turn AnD into the rival:

+ *Tournament.* Each parent is the fitter of two, where AnD draws it at random.
+ *Dominance first.* The non-dominated members come first, where AnD ignores dominance.
+ *No angles.* Any member may be deleted, where AnD deletes one of the closest pair.
+ *Nearest neighbour.* Density goes by the nearest neighbour, where AnD takes the $k$-th.
+ *Remeasuring.* Density is measured again after each deletion, where AnD measures it once.

We call the last two together the _fine density_. We ran 24 of the 32 mixtures, with five seeds each, and asked what share of the gap from AnD to the rival each closes (Fig. A, Table H).
The shares below are medians by IGD+, with 95% intervals. We formed this explanation after seeing both suites.

*Of these, only mixtures with the fine density close most of the gap on both suites.* Its two halves work together. Remeasuring alone changes little, and the nearest neighbour alone does harm on the paper's problems. Take either from the rival, and
its lead by HV is gone. By both HV and IGD+, one mixture does without remeasuring, but only on MaF: the nearest neighbour with the tournament and dominance. The intervals are wide, though, and some other mixtures close nearly half of the gap on both suites.

*But the fine density is not enough.* Alone, it closes #n.fine on the paper's problems, and #n.maf_fine on MaF. What helps most beside it depends on the suite. On the paper's problems it is the tournament, which brings the share to #n.with_tournament.
On MaF it is dropping the angles, which gives #n.maf_without_angles, and the tournament adds nothing to that. With both, the whole gap closes on both suites. Dominance is then needless: a dominated member has a neighbour at distance 0, so it goes first anyway.

*The angles mainly make up for the coarse density.* With AnD's density, dropping them usually does harm. With the fine one, no harm is significant, though with fitter parents IGD gets worse on most of the paper's instances. The difference between those two effects is significant on both suites, and we had predicted it for MaF.
The paper's ablation could not see it, because AnD-WoA keeps the coarse density.

= What to use <advice>

#floating(titled[Table D][
  Mean ranks on other problems. MaF has 33 instances, Minus 26, DTLZ5–7 has 6, RE 3, and CRE 8. C-DTLZ is the paper's three constrained problems, with $m$~=~2, 3, 5, 10 and 15.
][#ranks(found.by_kind_of_problem)])

Having no reference vectors should help most on irregular fronts. We chose 19 such problems before seeing any result: the inverted Minus forms [13] of the paper's 13, DTLZ5–7, and three engineering
problems, RE [14]. There every algorithm saw the objectives divided by their ranges in the first population. AnD is significantly ahead of four of the five methods
with reference vectors, all but NSGA-III. That comes mostly from the inverted fronts: on DTLZ5–7 it is eighth of nine by HV.

The rival, which we added later, ranks first by HV and IGD+ on each kind of problem without constraints (Table D), so it is our library's default. It can fail too. With many objectives, its worst case, as a ratio to the best algorithm, is MaF6 with $m$~=~10, where
its IGD+ is #n.worst_case against RVEA's #n.worst_case_rvea. On MaF14 with $m$~=~15 its HV is 0. With few, it can lose much of DTLZ4’s front.

With constraints, the two kinds of problem disagree. On the eight engineering problems of CRE [14], where we rescale for the algorithms that need it, Two_Arch2 and the rival rank best by HV, and RVEA last.
On the paper's three artificial problems, RVEA ranks first by HV, and those two are among the last three.

= Limits of our study

We saw only the preprint, and did not ask its authors. Their code was run on only five cells. All rivals are our own
implementations, and share the paper's crossover, mutation and population size, so none runs quite as its authors tuned it. Five to twenty runs can miss a rare failure.

The problems are few, and most are artificial and related to each other. Several of MaF's derive from DTLZ too. A difference that our tests do not show may still
exist. We could read only the opening of MaF's paper, so our formulas rest on sample output of its authors' code. A forbidden design of MaF9 is scored as a random one but not replaced, and
we have not measured the effect. On RE, CRE, DTLZ5 and DTLZ6 the best points of all runs stand in for the unknown front. HV is estimated from samples above five objectives.
We know the related work from the paper and other secondary sources.

= Conclusion

Most of the paper's numbers replicate, with settings that its text does not give. Four of its six main claims hold. C-AnD wins less often than published, because our baseline is stronger.

Its explanation holds in part. AnD needs no scaling and does well on inverted fronts. But its lead by HV rests on the settings and the units, and its angles mainly make up for a coarse
density. Normalised SPEA2+SDE has a finer one, and usually has the better HV and IGD+ without angles. A user should try it first.
