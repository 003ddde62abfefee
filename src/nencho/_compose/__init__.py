"""Figures become sentences, tables, equations and charts, ready for any medium."""
