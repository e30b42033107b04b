"""What would fix a check: solved on numbers, and confirmed by calculating the whole job from the text offered."""
