"""Spur gears."""
