"""Tariffs, plans and monthly values, looked up by month."""
