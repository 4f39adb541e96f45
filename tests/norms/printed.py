"""Reads a table of figures set as text. The tables of these tests are model-transcribed from the sources named."""


def figures(text):
    """A list for each line; a dash is an empty cell."""
    return [
        [None if cell == "-" else float(cell) for cell in line.split()] for line in text.strip().splitlines()
    ]


def named(text):
    """Lines of «name | figures», by name."""
    lines = (line.split("|") for line in text.strip().splitlines())
    return {name.strip(): figures(cells)[0] for name, cells in lines}


def filled(headings, cells):
    """The cells of a row that are not empty, by their column's heading."""
    return {heading: cell for heading, cell in zip(headings, cells, strict=True) if cell is not None}
