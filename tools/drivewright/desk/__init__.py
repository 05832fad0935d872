"""A support desk's own files: spreadsheets and the stock list."""
