"""Quality indicators of a set of objective vectors, all to be minimised."""
