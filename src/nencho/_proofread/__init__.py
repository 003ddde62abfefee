"""A document made elsewhere, held against the release."""
