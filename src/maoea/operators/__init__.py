"""What the algorithms share. Private: only the names in ``maoea.__all__`` are stable."""
