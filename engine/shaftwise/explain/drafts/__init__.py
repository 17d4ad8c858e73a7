"""What a pass says of a pack that nobody has approved."""
