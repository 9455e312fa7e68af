"""The pricing core of Tarifnik. The same code runs in CPython and in the browser.

The names in `__all__` are its public API; see docs/requests.md.
"""

from tarifnik.comparison import compare
from tarifnik.errors import Refusal
from tarifnik.result import calculate

__all__ = ["Refusal", "calculate", "compare"]
