"""Sizes past which an input is refused. Each is far above any real project."""

FILE_BYTES = 50_000_000
YAML_BYTES = 5_000_000
ATTACHMENT_BYTES = 200_000_000
LINE_CHARACTERS = 100_000  # of a CSV or .inp file
TABLE_ROWS = 200_000
TABLE_COLUMNS = 200
TABLE_CELLS = 2_000_000
PROJECT_CELLS = 3_000_000  # of all its tables; an included YAML file counts its bytes
UNPACKED_BYTES = 100_000_000  # of a workbook
WORKBOOK_ELEMENTS = 2_000_000  # of its XML; a cell takes two or three
INP_LINES = 500_000
INP_WORDS = 5_000_000
ERRORS = 500  # listed before the reading stops
YAML_DEPTH = 40
YAML_NODES = 500_000  # after aliases are expanded
