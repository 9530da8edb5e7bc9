"""Results as data, text, HTML and SVG, in each language."""
