"""Views that several kinds of subproject share."""
