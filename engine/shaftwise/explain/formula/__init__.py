"""A traced step as the formula that an engineer would write: only the branch that was taken, in symbols and in numbers."""
