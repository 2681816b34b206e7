"""What a run is scored by: `references`, then `indicators`.

`plausibility` checks another tool's runs, and `run_notes` holds what scoring notes about a run.
"""
