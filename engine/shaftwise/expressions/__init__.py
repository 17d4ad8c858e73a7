"""The expression language of the rules: parsing, typed nodes, type checking, compiling and unknowns."""
