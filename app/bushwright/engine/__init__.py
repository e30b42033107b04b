"""The calculation: it runs the stages of a method, checks the fit, and judges the result by every rule."""
