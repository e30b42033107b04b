"""Materials as data: what a grade is, and the files that hold them."""
