"""How a study's runs are made and stored.

1. `execution`: one run.
2. `identity`: what a run depends on. For a user's code, `own_code` records its `inputs`.
3. `store`: where a run lies, which runs a table needs, and the batches that make them.
4. `imported_runs`: another tool's runs.
5. `manifest`: the record of how all of them were made.
"""
