"""From the catalogue to a folder of plain files that any static host can serve."""

from tarifnik_site.publish.pipeline import build_site

__all__ = ["build_site"]
