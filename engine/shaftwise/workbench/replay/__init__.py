"""`replay`: runs a decision record on today's knowledge, and names the rule or figure behind whatever moved."""
