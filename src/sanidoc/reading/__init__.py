"""Files to validated models: the only place that knows encodings, separators and foreign units."""
