"""From runs.csv to statistics, tables, figures and verdicts. Private, like ``maoea.study``."""
