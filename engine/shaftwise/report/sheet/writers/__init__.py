"""One writer for each file format. Each takes a `Report`, and treats every string in it as text."""
