"""The reports of a replacement: sentences, text, HTML and JSON."""
