"""What `rules check` looks for in rules that load: one module for each kind of defect."""
