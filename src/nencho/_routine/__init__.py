"""Writing the user's own files: a first spec, the next month's, an edit."""
