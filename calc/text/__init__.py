"""Words and numbers: messages in each language, and values as people type them."""
