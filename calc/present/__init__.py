"""What the tools share to show a result: its phrases, markup, drawings and files."""
