"""`tarifnik check`: the errors that stop a build, and warnings of likely typing slips."""

from tarifnik_site.checks.report import Report, check_catalogue

__all__ = ["Report", "check_catalogue"]
