"""Drive lines. The rules say what passes between elements; this package knows only places and neighbours."""
