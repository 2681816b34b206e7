"""What belongs to this one paper. Read the folders in this order:

1. `cells`: do the published numbers come back?
2. `claims`: does what the paper says about them hold?
3. `findings`: what we say ourselves.
4. `article`: replication.pdf.
"""
