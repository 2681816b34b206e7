scheduler: greedy        # the default one takes most of a second for each job
keep-going: true         # one failing algorithm does not stop the others
rerun-incomplete: true   # after a kill, the same command carries on
