"""`rules review`: what a pack changes, in words, and what that does to verdicts."""
