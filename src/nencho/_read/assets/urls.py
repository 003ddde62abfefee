"""What in a stylesheet or an SVG would fetch another file."""

import re

OUTSIDE_URL = re.compile(r"@import|image-set|url\(\s*['\"]?\s*(?!#|data:|['\"\s])", re.IGNORECASE)
