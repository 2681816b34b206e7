// The article's text. tests/findings checks each claim in it, and quoted_numbers.py gives `n`.
#import "layout.typ": *
#let found = data.findings
#let n = found.numbers

#pad(x: 1cm, y: 0.6em, text(size: 10pt)[
  *Abstract.* AnD is an evolutionary algorithm for problems with many objectives. Liu, Wang and Huang
  report that it beats seven rivals, and credit its two ideas: selection by angle and shift-based density.
  We wrote all eight algorithms anew, and repeated the experiments of their preprint in #n.runs runs.
  The numbers largely come back: #n.close of #n.cells published mean scores are within 2% of ours, and AnD again has
  the best mean rank. For that we had to take settings from code, and to fit a few. The explanation holds only in part.
  By hypervolume, AnD is level with the rival SPEA2+SDE without those settings, and ranks below it once all objectives have the same range.
  Given AnD's normalisation, that rival beats it by IGD+, a score that we added, but not by the paper's IGD. On eleven new problems it wins by hypervolume too.
  We ran all sixteen mixtures of the two. Choosing parents by a tournament and measuring density by the nearest neighbour close most of the gap. As we
  predicted, they do so on the new problems too, though two other pairs of changes close more there. The angles mainly make up for a coarse density that is measured only once.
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
seeded and repeat bit for bit. This article is built in the library's repository, whose commits it names. There, `snakemake --cores all` makes all runs of the paper's study, and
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
Mean ranks only describe: we do not test them [15].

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

The paper also remarks on one run of each algorithm (Figs. 4–7). Our runs show most of the faults that it describes, such as AnD's solutions
over 50 times as far out as DTLZ1’s front. Four remarks do not come back: on Two_Arch2 in Fig. 4, MOMBI-II in Fig. 5, RVEA in Fig. 6 and NSGA-III in
Fig. 7. One run says little, so these remarks are not in the counts above.

= Obstacles, and what did not come back <obstacles>

*The text does not give the tables.* The published numbers rest on details that the paper does not state, or states otherwise
(Table F). Most come from the _code_ of the authors or of their platform. For example, the text draws parents at random,
while the code holds a tournament that the older member wins. The platform also rounds one step of WFG1, which makes that
problem much easier. The paper used an older PlatEMO than any that we could find. So some details are _fitted_: we inferred them because they
match the published cells, and agreement on those cells is no independent evidence. Nothing is fitted cell by cell. With our
defaults and the usual reference set, only #n.close_by_default cells are close.

*Some cells still differ* (Table G). Each cause has a numeric condition, and is given only where that holds. As a control we replaced our
scores by random numbers, and no cell was then blamed on the authors.

- *Rounding.* NSGA-III fits a plane through one extreme member for each objective. With many objectives, one member is often
  extreme in two, and rounding decides what the solver returns. Doing the same sums in
  another order moves these cells to the published value, or past it. It spoils others, so we do not adopt it.
- *Swapped rows.* For HV on WFG3, our means with $m$~=~10 match the pattern of the row printed for $m$~=~15, and the other
  way round. That explains only the pattern: swapped back, they still differ by more than 2%.
- *Shorter runs.* The reduced forms of AnD on WFG1 with $m$~=~15 match runs of 10,000 evaluations, the platform's default.
- *A misprint.* One HV is less than a tenth of all others in its row.

That leaves #n.unexplained cells unexplained. Even a perfect replication would have about #n.by_chance cells differ by chance,
so most of these are probably real. About half belong to NSGA-III and its constrained form. For four cells of
Table VIII with $m$~=~5, we have runs of the original MATLAB code in GNU Octave. They land on our values, and not on the published
ones (Table H). So there the gap does not come from our implementation.

*The claim about constraints is the one that fails.* C-AnD has the better mean in #n.constrained_wins of 18 cases, where the paper has 17. C-AnD itself came back, with
#n.c_and_close of 18 cells close. Its baseline did not: #n.c_nsga3_differ cells of C-NSGA-III differ, all of them better than published. We do not know why.

= Why AnD wins, and why it loses <why>

From here on we use our defaults, so AnD has random parents, as in the paper's text. Only the first step was designed before any result, so @unseen tests the outcome.

== The lead by HV rests on the settings and the units

#floating(titled[Table B][
  Mean ranks on the paper's 39 instances. Smaller is better, and the best is grey. Each column changes the one before it: our runs with the reconstructed
  settings, then our defaults, then like units. The last two have ten seeds. IGD has the paper's reference set throughout.
][#ranks(found.by_settings)])

The settings that give the published numbers handicap some algorithms. With our defaults, AnD is only level with SPEA2+SDE by HV, though still first by the paper's IGD (Table B).
It stays among the best three by every score. But the winner by IGD depends on the reference set, of which we tried four (Table J). The paper's set is a lattice, which with
10 or 15 objectives lies wholly on the front's boundary. Our _random_ set lies mostly near the middle, and is the one that we quote from here on.

One unfairness remains. On the front of a WFG problem, objective $i$ runs up to $2i$, so the objectives have _unlike units_. AnD and NSGA-III are indifferent
to that, and the other six depend on the units. Three of them do not rescale at all: SPEA2+SDE, MOEA/D and MOEA/DD. The paper itself blames the losses of the
methods with reference vectors partly on these ranges, but does not measure the effect.

So we divided objective $i$ by $2i$ for all eight. AnD's own scores hardly move: it is RVEA, SPEA2+SDE, MOEA/D and MOEA/DD that gain. With these _like units_,
SPEA2+SDE ranks first by HV and IGD+. Its lead over AnD is significant by IGD+ (a gap of #n.like_units_gain, $p$~=~#n.like_units_p), but not by HV. AnD is fourth by HV, though it is
not shown to be behind the second or the third. Needing no scaling is still a merit: normalising gives AnD the better HV on #n.normalising_wins of 39 instances,
although that is not significant (#n.normalising_gain, $p$~=~#n.normalising_p).

== A rival that normalises too

#floating(titled[Table C][
  Normalised SPEA2+SDE against AnD. A positive gap, or a chance above 0.5, favours the rival. _Distance_ is how far the median solution lies beyond the front. A _projected_
  score first moves each solution onto the front, so that only spread is left. Budgets other than 90,000 have five seeds.
][#plain(found.rival_against_and, numeric: (2, 3, 4, 5, 6, 7))])

A user seldom knows the front's ranges. So we gave SPEA2+SDE no more than AnD has: the same normalisation. This _normalised SPEA2+SDE_, from now on _the rival_, has the better mean on
#n.rival_hv_wins of 39 instances by HV and on #n.rival_igd_plus_wins by IGD+ (Table C). The gaps are modest, #n.rival_hv_gain and #n.rival_igd_plus_gain, and only the one by IGD+ is significant. It is so against three of the four reference sets.
By IGD, AnD has the better mean on #n.and_igd_wins instances, which is not significant either.

The rival gets significantly nearer to the front. That fits the paper, which itself calls AnD "diversity-first-and-convergence-second". But we cannot show that AnD
spreads better in return. Projected IGD favours AnD, though not in the test by front, and projected IGD+ slightly but significantly favours the rival.

== Sixteen mixtures <mixtures>

#floating(picture("switches", [Fig. A])[
  What each switch is worth. A row averages the pairs of mixtures that differ by that switch alone, or those of them that it names. The thick interval
  is by problem, and the thin one by front. No two MaF problems share a front.
])

The two algorithms still differ in four ways. Each is a _switch_ that takes AnD one step towards the rival:

+ *Tournament.* Each parent is the fitter of two by SPEA2’s fitness, where AnD draws it at random.
+ *Dominance first.* The non-dominated members come first, where AnD ignores dominance.
+ *Nearest neighbour.* Density goes by the nearest neighbour and is measured again after each deletion, where AnD measures the $k$-th once.
+ *No angles.* Any member may be deleted, where AnD deletes one of the pair with the smallest angle.

We ran all sixteen mixtures with five seeds (Fig. A, Table K). With no switch on, the runs are AnD's bit for bit. With all four, the selection is the rival's, apart from
rare ties and the first generation's parents.

The tournament raises HV significantly, though by only #n.tournament_gain, and tends to cost IGD. Dominance changes little. The nearest neighbour has the largest effect, but most of that is an
interaction with the angles, which is significant by all three scores.

*The angles mainly make up for a coarse density that is measured only once.* With the $k$-th neighbour, dropping the angles costs much by every score, and significantly by IGD. With the nearest, no loss from dropping
them is shown. The paper's ablation could not see that, because AnD-WoA keeps the $k$-th neighbour. In a second interaction, the tournament helps significantly less once the angles are gone.

No single switch closes most of the gap to the rival by both HV and IGD+. The tournament and the nearest neighbour together close #n.closed_hv and #n.closed_igd_plus of it, in the median instance
on which the rival leads. They also cure AnD's failure on DTLZ3: with 15 objectives, HV rises from #n.dtlz3_and to #n.dtlz3_two_changes.

== Is AnD only slower?

Partly. We ran the eight and the rival with 30,000 and with 300,000 evaluations too (Tables C and L). By HV the rival's lead shrinks as the budget grows, to #n.long_hv_gain,
and AnD no longer fails on DTLZ3. By IGD+ the lead stays at #n.long_igd_plus_gain, with the better mean on #n.long_igd_plus_wins of 39 instances. At neither of these budgets does a lead pass the test
by front. The rival ranks above AnD by HV and IGD+ at every budget, and AnD is second by IGD at every budget. But with 300,000 evaluations, NSGA-III ranks narrowly first by HV and IGD+, and is not shown to differ from the rival.

== Predictions on new problems <unseen>

#floating(titled[Table D][
  Our predictions for MaF. The gap is closed as in @mixtures. The fourth concerns only four problems, so it goes by the rank-sum tests of their instances.
][#plain(found.predictions, columns: (auto, 1fr, 1fr, auto))])

We took the eleven MaF problems [16] that are not DTLZ7 or WFG under another name. Predictions 1 to 4 were committed in 98878e9, before any algorithm was scored there. We amended the third
twice before any score was read: 377a92d gave MaF6 like units too, and 48254c8 stopped like units from also moving MOEA/DD's origin. Predictions 5 to 7 were committed in 8b97413, when
only the two ends of the mixtures had run on MaF.

Three predictions are confirmed, and four are undecided (Table D). The rival beats AnD again, on #n.maf_hv_wins of 33 instances by HV and #n.maf_igd_plus_wins by IGD+. Its gaps are large (Table C), but the budget is too short for many of these instances. That tests its lead and not
the units, for normalising makes no significant difference to SPEA2+SDE here (the better HV on #n.maf_normalising_wins of 33). AnD's lead by IGD is not seen again.

The two changes again close most of the gap, and the interaction of the angles with the density returns. Two things were not predicted. On MaF, dominance helps significantly by all three scores, and
the tournament's own effect is not shown. And the nearest neighbour closes even more of the gap with either of the other two switches. It is the one switch in every pair that closes most of the gap.

*Our MaF scores cannot be compared with published ones.* PlatEMO gives a run the larger of 100,000 evaluations and 10,000 for each variable, and the 2018 competition scored at most 240
solutions. We kept the paper's populations and budget, which is 3 to 9% of that on MaF14 and MaF15. AnD's mean HV is below 0.001 on #n.maf_and_near_zero of the 33 instances, and on #n.maf_all_near_zero of those every algorithm's is.

= What to use <advice>

#floating(titled[Table E][
  Mean ranks on other problems. MaF has 33 instances, Minus 26, DTLZ5–7 has 6, RE 3, and CRE 8. C-DTLZ is the paper's three constrained problems, with $m$~=~2, 3, 5, 10 and 15.
][#ranks(found.by_kind_of_problem)])

Having no reference vectors should help most on irregular fronts. We chose 19 such problems before seeing any result: the inverted Minus forms [13] of the paper's 13, DTLZ5–7, and three engineering
problems, RE [14]. There every algorithm saw the objectives divided by their ranges in the first population. AnD is significantly ahead of four of the five methods
with reference vectors, all but NSGA-III. That comes mostly from the inverted fronts: on DTLZ5–7 it is eighth of nine by HV. And the rival, which we added later, ranks first on each kind of problem without constraints (Table E).

With constraints there is no clear winner. RVEA ranks first by HV on the paper's three artificial problems, and last on the eight engineering problems of CRE [14], whose units are unlike.
On those, Two_Arch2 and the rival rank best, and are not shown to differ (#n.cre_gain by HV, $p$~=~#n.cre_p). But by HV both are among the last three on the artificial ones.

= Limits of our study

We saw only the preprint, and did not ask its authors. Their code was run on only five cells. All rivals are our own
implementations, and share the paper's crossover, mutation and population size, so none runs quite as its authors tuned it. Five to twenty runs can miss a rare failure.

The problems are few, and most are artificial and related to each other. Several of MaF's derive from DTLZ too. A difference that our tests do not show may still
exist. We could read only the opening of MaF's paper, so our formulas rest on sample output of its authors' code. A forbidden design of MaF9 is scored as a random one but not replaced, and
we have not measured the effect. On RE, CRE, DTLZ5 and DTLZ6 the best points of all runs stand in for the unknown front. HV is estimated from samples above five objectives.
The nearest neighbour's switch joins two changes, which we did not separate. We know the related work from the paper and other secondary sources.

= Conclusion

Most of the paper's numbers replicate, with settings that its text does not give. Four of its six main claims hold. C-AnD wins less often than published, because our baseline is stronger.

Its explanation holds in part. AnD needs no scaling and does well on inverted fronts. But its lead by HV rests on the settings and the units. Its angles make up for a coarse
density, and with a finer one and a tournament it gets most of the way to normalised SPEA2+SDE. Without constraints, a user should try that rival first, and compare it with NSGA-III if the budget is
large. With constraints there is no clear winner.
