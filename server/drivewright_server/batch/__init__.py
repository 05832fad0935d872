"""Runs a tool on each row of a file."""
