"""What a stage is made of: its step, its sheet, its checks, its result and its works."""
