"""``python -m maoea`` is the ``maoea`` command."""

import sys

from maoea.cli import main

if __name__ == "__main__":
    sys.exit(main())
