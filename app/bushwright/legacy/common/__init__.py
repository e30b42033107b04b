"""Checks and workshop advice that several vendors word alike."""
