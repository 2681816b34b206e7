#heading(numbering: none)[References]

#set text(size: 8pt)
#set enum(numbering: "[1]")
#let tevc = [_IEEE Trans. Evol. Comput._]
+ Z.-Z. Liu, Y. Wang and P.-Q. Huang. AnD: A many-objective evolutionary algorithm with angle-based selection
  and shift-based density estimation. _Information Sciences_ 509 (2020) 400–419.
  #link("https://doi.org/10.1016/j.ins.2018.06.063")[doi:10.1016/j.ins.2018.06.063]. We replicate its preprint, which is on arXiv
  under that title without "AnD:". A copy of the authors' code is in the GitHub repository yh-sh/MOPIO at commit 024af9d, under Algorithms/AnD.
+ M. Li, S. Yang and X. Liu. Shift-based density estimation for Pareto-based algorithms in many-objective
  optimization. #tevc 18 (2014) 348–365.
+ R. Cheng, Y. Jin, M. Olhofer and B. Sendhoff. A reference vector guided evolutionary algorithm for
  many-objective optimization. #tevc 20 (2016) 773–791.
+ Q. Zhang and H. Li. MOEA/D: a multiobjective evolutionary algorithm based on decomposition. #tevc 11
  (2007) 712–731.
+ K. Deb and H. Jain. An evolutionary many-objective optimization algorithm using reference-point-based
  nondominated sorting approach, part I. #tevc 18 (2014) 577–601.
+ R. Hernández Gómez and C. A. Coello Coello. Improved metaheuristic based on the R2 indicator for
  many-objective optimization. _GECCO_ (2015) 679–686.
+ K. Li, K. Deb, Q. Zhang and S. Kwong. An evolutionary many-objective optimization algorithm based on
  dominance and decomposition. #tevc 19 (2015) 694–716.
+ H. Wang, L. Jiao and X. Yao. Two_Arch2: an improved two-archive algorithm for many-objective
  optimization. #tevc 19 (2015) 524–541.
+ K. Deb, L. Thiele, M. Laumanns and E. Zitzler. Scalable test problems for evolutionary multiobjective
  optimization. In _Evolutionary Multiobjective Optimization_ (2005) 105–145.
+ S. Huband, P. Hingston, L. Barone and L. While. A review of multiobjective test problems and a scalable
  test problem toolkit. #tevc 10 (2006) 477–506.
+ H. Jain and K. Deb. An evolutionary many-objective optimization algorithm using reference-point based
  nondominated sorting approach, part II. #tevc 18 (2014) 602–622.
+ Y. Tian, R. Cheng, X. Zhang and Y. Jin. PlatEMO: a MATLAB platform for evolutionary multi-objective
  optimization. _IEEE Computational Intelligence Magazine_ 12(4) (2017) 73–87.
+ H. Ishibuchi, Y. Setoguchi, H. Masuda and Y. Nojima. Performance of decomposition-based many-objective
  algorithms strongly depends on Pareto front shapes. #tevc 21 (2017) 169–190.
+ R. Tanabe and H. Ishibuchi. An easy-to-use real-world multi-objective optimization problem suite.
  _Applied Soft Computing_ 89 (2020) 106078.
+ A. Benavoli, G. Corani and F. Mangili. Should we really use post-hoc tests based on mean-ranks?
  _Journal of Machine Learning Research_ 17(5) (2016) 1–10.
+ R. Cheng, M. Li, Y. Tian, X. Zhang, S. Yang, Y. Jin and X. Yao. A benchmark test suite for evolutionary
  many-objective optimization. _Complex & Intelligent Systems_ 3 (2017) 67–81.
+ E. Zitzler and L. Thiele. Multiobjective optimization using evolutionary algorithms – a comparative case study. _PPSN_ (1998) 292–301.
+ H. Ishibuchi, H. Masuda, Y. Tanigaki and Y. Nojima. Modified distance calculation in generational distance and inverted generational
  distance. _EMO_ (2015) 110–125.
+ E. Zitzler, M. Laumanns and L. Thiele. SPEA2: improving the strength Pareto evolutionary algorithm for multiobjective optimization. _EUROGEN_ (2001) 95–100.
+ S. Holm. A simple sequentially rejective multiple test procedure. _Scandinavian Journal of Statistics_ 6 (1979) 65–70.
+ Y. Xiang, Y. Zhou, M. Li and Z. Chen. A vector angle-based evolutionary algorithm for unconstrained many-objective optimization. #tevc 21 (2017) 131–152.
+ Z. He and G. G. Yen. Many-objective evolutionary algorithms based on coordinated selection strategy. #tevc 21 (2017) 220–233.
+ J. Blank, K. Deb and P. C. Roy. Investigating the normalization procedure of NSGA-III. _EMO_ (2019) 229–240.
+ H. Ishibuchi, R. Imada, Y. Setoguchi and Y. Nojima. How to specify a reference point in hypervolume calculation for fair performance
  comparison. _Evolutionary Computation_ 26 (2018) 411–440.
+ K. Ikeda, H. Kita and S. Kobayashi. Failure of Pareto-based MOEAs: does non-dominated really mean near to optimal? _CEC_ (2001) 957–962.
+ The stored runs of the CEC 2018 competition on many-objective optimization, in the GitHub repository ranchengcn/IEEE-CEC-MaOO-Competition.
+ Runs of PlatEMO in the GitHub repository pedsanches/ivfspea2-content. `data/README.md` has the method of both comparisons.
