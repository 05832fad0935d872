"""Drivewright."""
