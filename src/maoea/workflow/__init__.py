"""What the Snakefile calls. Read it in this order:

1. `plan`: which study is asked for, and how its jobs get it.
2. `wildcards` and `outputs`: which jobs there are, and the files that they write.
3. `steps`: what each rule does. `jobs` starts one.
4. `audit` and `records`: which files are out of date.
"""
