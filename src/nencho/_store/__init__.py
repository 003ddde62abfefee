"""The output folder and its record of what was published."""
