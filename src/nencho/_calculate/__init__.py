"""The arithmetic. Pure: no files, clock or wording."""
