"""Calculating a schedule: one outcome a row, and the files and designs made from them."""
