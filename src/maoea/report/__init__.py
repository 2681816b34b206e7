"""From any study's scores to its statistics, tables and figures. Read it in this order:

1. `scores`: runs.csv as arrays.
2. `statistics` and `rankings`: the tests on each instance, and the mean ranks.
3. `pairwise`: the test across problems. `conclusions` and `remarks` put results into words.
4. `table_content`: what a table holds. `tables` and the two `latex_` files set it.
5. `typical_runs` and the files that end in `figures`, all in the look of `style`.
6. `summary`: the page that joins them, with the account of the `set_up`.
"""
