"""The formats of office programs. Each reader fills in `Sheet`s, and `view.seen` makes a grid of each."""
