"""The tree to Word. Parts are built as XML text and parsed once: far faster than cell by cell."""
