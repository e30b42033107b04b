"""The old way of calculating, kept only until every vendor has moved to the engine."""
