"""A shaft on two bearings."""
