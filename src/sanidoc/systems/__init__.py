"""The engineering, one folder for each system. A folder's `SYSTEM` tells the machinery what it offers."""
