"""Issuing, comparing and following up revisions."""
