"""Checks a supplier's invoice against our bill."""
