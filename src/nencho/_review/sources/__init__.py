"""Where each input of a month comes from, and what confirms it."""
