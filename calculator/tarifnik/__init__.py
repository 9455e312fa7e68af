"""The pricing core of Tarifnik. The same code runs in CPython and in the browser."""
