"""What the commands in scripts/ share. It runs before anything is installed, so it uses only the standard library."""

import sys

if sys.version_info < (3, 11):  # noqa: UP036
    sys.exit("Tarifnik needs Python 3.11 or newer. Run the script with one, as in: python3.12 scripts/serve")
