"""Does what the paper says hold? What we say ourselves is in `findings`.

1. `statements`: every count and place in its text, each of one of the `statement_kinds`.
2. `evidence`: the scores in the form that a statement is measured on.
3. `verdicts`: the rule that judges a statement.
4. `main_claims`: the six claims that its conclusions rest on.
5. `worked_example`: its six points.
6. `claims_page`: all of these in tables/claims.md.
"""
