"""Frozen data: the terms that go in and the figures that come out."""
