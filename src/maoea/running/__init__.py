"""What `minimize` puts around a run: evaluating safely, the log, progress and rescue."""
