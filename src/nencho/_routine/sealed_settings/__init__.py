"""Giving a sealed month the settings that it was sealed with, so that a correction can start from them."""
