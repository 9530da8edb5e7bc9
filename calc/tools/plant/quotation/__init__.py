"""A job's quotation, as a page or a workbook."""
