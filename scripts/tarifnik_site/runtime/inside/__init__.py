"""Code that runs inside Pyodide, never in the build's own interpreter."""
