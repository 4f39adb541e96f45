"""Revisions run A to Z, AA, AB and so on; then 0, 1, 2 once the document is fit for construction."""


def is_final(revision: str | None) -> bool:
    return revision is not None and revision.isdecimal()


def following(revision: str | None, final: bool = False) -> str:
    """
    >>> [following(None), following("A"), following("Z"), following("AZ"), following("C", True), following("0")]
    ['A', 'B', 'AA', 'BA', '0', '1']
    """
    if revision is not None and is_final(revision):
        return str(int(revision) + 1)
    if final:
        return "0"
    stem = (revision or "").rstrip("Z")
    carried = "A" * (len(revision or "") - len(stem))
    return (stem[:-1] + chr(ord(stem[-1]) + 1) if stem else "A") + carried


def rank(revision: str) -> tuple[bool, int, str]:
    """Sort key, in the order of issue."""
    return is_final(revision), len(revision), revision
