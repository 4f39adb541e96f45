"""Writes input files that read back as the same values, and that Spanish-language Excel opens."""

import csv
import io
from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import Any

import yaml


def plain_number(value: float) -> str:
    """Never with three decimals, which could be read as thousands.

    >>> plain_number(1.25), plain_number(1.125), plain_number(160.0), plain_number(2.5e-7)
    ('1.25', '1.1250', '160', '0.00000025')
    """
    text = f"{Decimal(f'{value + 0.0:.10g}'):f}"
    return f"{text}0" if len(text.partition(".")[2]) == 3 else text


def _cell(value: object) -> str:
    if isinstance(value, bool):
        return "sí" if value else "no"
    if isinstance(value, float):
        return plain_number(value).replace(".", ",")
    return "" if value is None else str(value)


def table_bytes(rows: Sequence[Mapping[str, Any]]) -> bytes:
    """A CSV file. A column that is blank in every row is left out."""
    names = dict.fromkeys(name for row in rows for name in row)
    columns = [name for name in names if any(row.get(name) is not None for row in rows)]
    text = io.StringIO()
    writer = csv.writer(text, delimiter=";", lineterminator="\n")
    writer.writerow(columns)
    writer.writerows([_cell(row.get(name)) for name in columns] for row in rows)
    return text.getvalue().encode("utf-8-sig")


class _Dumper(yaml.SafeDumper):
    def ignore_aliases(self, data: Any) -> bool:
        return True

    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)


def _represent_float(dumper: yaml.SafeDumper, value: float) -> yaml.Node:
    text = plain_number(value)
    return dumper.represent_scalar(f"tag:yaml.org,2002:{'float' if '.' in text else 'int'}", text)


_Dumper.add_representer(float, _represent_float)


def yaml_bytes(data: Mapping[str, Any], comments: Sequence[str] = ()) -> bytes:
    heading = "".join(f"# {' '.join(line.split())}".rstrip() + "\n" for line in comments)
    body = yaml.dump(dict(data), Dumper=_Dumper, allow_unicode=True, sort_keys=False, width=110)
    return (heading + body).encode("utf-8")
