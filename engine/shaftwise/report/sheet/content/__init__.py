"""What a sheet says: judged parts, lists and lines as the blocks of `model.py`."""
