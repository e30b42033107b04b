"""Spreadsheets, read and written: file → grids → tables → schedule → plan → the fields of each row."""
