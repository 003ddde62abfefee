"""The logo, fonts, stylesheet and templates that a profile names."""
