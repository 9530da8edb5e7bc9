"""A job: drives with the user's answers, edits and picks; its spares and prices; its file."""
