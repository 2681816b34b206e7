"""What we say ourselves, in the article, the README and the docs. tests/findings checks the words.

1. `contest`: some algorithms on some instances, and how they are compared.
2. `mixtures`: what each difference between AnD and normalised SPEA2+SDE is worth.
3. `predictions`: what we expected on MaF, with a test for each.
4. `true_front`: the HV that a MaF problem allows.
5. `results`: the contests that the text rests on.
6. `quoted_numbers`, `overview_tables` and `findings_figures`: what the text shows.
"""
