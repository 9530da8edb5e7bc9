"""What the calculator and the list page show for an input."""
