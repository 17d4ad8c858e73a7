"""Builds the model from rules/, facts/ and packs. A cached start imports none of this."""
