"""The local preview page."""
