"""YAML text becomes nodes that know their file and line."""
