"""Writes the extracted tables of data/ from text copies of the publications (docs/sources.md)."""
