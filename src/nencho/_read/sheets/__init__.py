"""CSV and xlsx files: customs statistics, JEPX prices and the user's own figures."""
