"""Builds, checks and reads catalogue.db."""
