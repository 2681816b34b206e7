"""From a study file to a checked `Study`.

Start with `loading`. It reads the file with `yaml_input`, the algorithms and problems with
`entries`, and the tables and figures with `presentation`. `key_checks`, `pymoo_problems` and
`shapes` serve those.
"""
