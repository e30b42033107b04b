"""Choosing sizes for a duty. docs/methods/proposals.md gives the rules."""
