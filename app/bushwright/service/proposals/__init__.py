"""From a duty to the best few bearings, or to what must give way."""
