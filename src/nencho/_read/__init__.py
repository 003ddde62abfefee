"""Files and options as people make them, turned into checked values that know their line."""
