"""replication.pdf.

Its text is in argument.typ. `typesetting` gives that its numbers, `illustrations` draws the figures
that no study asks for, and `populations` is Table I.
"""
