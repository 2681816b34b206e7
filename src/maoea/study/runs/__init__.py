"""How a study's runs are made and stored.

1. `execution`: one run.
2. `identity`: the keys that runs and scores are named after.
3. `store`: where a run lies, and how it is read and written.
4. `parts` and `batches`: which runs a table needs, and the jobs that make them.
5. `provenance`: when a run of a user's code is out of date. For that, `own_code` records the code's
   `inputs`, and `final_designs` evaluates some of the run's designs again.
6. `imported_runs`: another tool's runs.
7. `manifest`: the record of how all of them were made.
"""
