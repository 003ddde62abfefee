"""A spec and the catalogue become a Release."""
