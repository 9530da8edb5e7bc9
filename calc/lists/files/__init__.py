"""Each kind of file as sheets of cells. The workbook readers are imported only when needed."""
