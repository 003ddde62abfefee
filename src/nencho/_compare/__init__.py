"""A release against another release, or against figures that the user states."""
