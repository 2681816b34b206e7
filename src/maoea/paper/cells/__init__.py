"""Do the published numbers come back? A cell is one mean score in the paper's tables.

1. `published`: the cells as they are printed, and the counts of Fig. 8.
2. `agreement`: the rule by which one of our means agrees with one of them.
3. `departures`: the settings that we needed for that, and the evidence for each.
4. `second_look`: the test of a cell with 200 further seeds.
5. `causes`: why the other cells differ, with the runs of the `original_code` as evidence.
6. `leftovers`: the cells that remain, beside a control and beside chance.
7. `side_by_side` and `agreement_page`: the tables, figures and page that show both sides.
8. `settings`: a remark wherever a study's settings are not those behind the published cells.
"""
