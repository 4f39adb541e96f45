"""Sizes past which an input is refused. Each is far above any real project."""

FILE_BYTES = 50_000_000
YAML_BYTES = 5_000_000
ATTACHMENT_BYTES = 200_000_000
TABLE_ROWS = 200_000
TABLE_COLUMNS = 200
TABLE_CELLS = 2_000_000
UNPACKED_BYTES = 100_000_000  # of a workbook
YAML_DEPTH = 40
YAML_NODES = 500_000  # after aliases are expanded
