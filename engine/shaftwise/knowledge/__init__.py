"""The model of rules and facts, and its loading."""
