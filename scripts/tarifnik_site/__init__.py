"""Everything that runs outside the browser: the catalogue, the site and the command line."""
