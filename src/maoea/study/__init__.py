"""Study files, their raw runs and their scores. Private: users meet it through the workflow."""
