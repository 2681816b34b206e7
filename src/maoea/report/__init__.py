"""From any study's scores to its statistics, tables and figures. Read it in this order:

1. `scores`: runs.csv as arrays.
2. `statistics` and `rankings`: the tests on each instance, and the mean ranks.
3. `pairwise`: the test across problems. `conclusions` and `remarks` put results into words.
4. `tables` writes a table. `table_content` works out its cells, and `latex_tables` sets it.
5. `figures` writes a figure. `typical_runs`, `rank_figures`, `pairwise_figure` and
   `convergence_figures` draw the kinds, all in the look of `style`.
6. `summary`: the page that joins them, with the account of the `set_up`. `csv_statistics` and
   `latex_statistics` write its tests for programs and for papers.

`text` and `latex_escaping` keep a user's names as text in each format.
"""
