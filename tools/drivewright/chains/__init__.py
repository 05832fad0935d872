"""Roller chains."""
