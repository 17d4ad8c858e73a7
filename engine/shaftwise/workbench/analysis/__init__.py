"""What the checkers of `defects` need to know of a rule: its shape, its title, and how the bundled rules treat its names."""
