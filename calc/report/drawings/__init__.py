"""Results as SVG."""
