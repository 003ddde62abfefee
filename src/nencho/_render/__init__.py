"""Composed documents become HTML, PDF, text, CSV and xlsx."""
