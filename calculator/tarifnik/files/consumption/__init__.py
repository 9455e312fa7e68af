"""Load profiles: from rows of cells to the hours of each meter."""
