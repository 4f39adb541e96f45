"""Works on land that a third party administers."""
