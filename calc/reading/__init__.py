"""The one reader of typed values, shared by the form, flags, links and list cells."""
