"""What the Snakefile calls. Read it in this order:

1. `plan`: which study is asked for. `job` is how each job gets it.
2. `wildcards` and `outputs`: which jobs there are, and the files that they write.
3. `steps`: what each rule does. `__main__` starts one.
4. `checks`: the faults that Snakemake cannot see, looked for before any job starts.
5. `hidden_inputs`: a problem that changes while the study runs.
6. `records` and `ownership`: how no file of a person's or of another study's is lost.
"""
