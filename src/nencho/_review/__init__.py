"""The one review of a month: whatever is unusual in it, each with an id and a line."""
