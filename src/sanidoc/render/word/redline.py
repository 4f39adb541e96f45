"""Two Word files to one with real tracked changes: rejecting them all gives the old text, accepting the new."""

import copy
import io
import re
from collections.abc import Callable, Iterator, Sequence
from difflib import SequenceMatcher
from itertools import count
from typing import Any

import docx
from docx.oxml import OxmlElement
from docx.oxml.ns import qn

from sanidoc.render.word.package import saved

_P, _RUN, _TEXT, _TABLE, _ROW, _CELL = map(qn, ("w:p", "w:r", "w:t", "w:tbl", "w:tr", "w:tc"))
_EQUATION, _MATH_TEXT, _PICTURE, _EMBED = map(qn, ("m:oMathPara", "m:t", "a:blip", "r:embed"))
_BOOKMARKS = (qn("w:bookmarkStart"), qn("w:bookmarkEnd"))
_DELETED = {_TEXT: qn("w:delText"), qn("w:instrText"): qn("w:delInstrText")}
Atom = tuple[str, list[Any]]  # a word, a space or a whole field: its text and its runs


def tracked(old: bytes, new: bytes, author: str) -> bytes:
    before, after = (docx.Document(io.BytesIO(data)) for data in (old, new))
    marker = _Marker(before, after, author)
    marker.merge(
        _content(before.element.body), _content(after.element.body), after.element.body, marker.block
    )
    return saved(after)


def _content(parent: Any) -> list[Any]:
    """The table of contents and the section breaks are derived, so the new ones stand untracked."""
    return [
        child
        for child in parent
        if child.tag == _TABLE
        or (child.tag == _P and not child.xpath("w:pPr/w:sectPr | w:hyperlink/w:r/w:instrText"))
    ]


class _Marker:
    def __init__(self, before: Any, after: Any, author: str) -> None:
        self.before, self.after, self.author, self.serial = before, after, author, count(1_000_000)

    def mark(self, kind: str) -> Any:
        return OxmlElement(f"w:{kind}", {qn("w:id"): str(next(self.serial)), qn("w:author"): self.author})

    def key(self, element: Any, word: Any) -> str:
        texts = [node.text or "" for node in element.iter(_TEXT, _MATH_TEXT)]
        pictures = [word.part.related_parts[blip.get(_EMBED)].sha1 for blip in element.iter(_PICTURE)]
        return "\x00".join([element.tag, *texts, *pictures])

    def merge(
        self, old: Sequence[Any], new: Sequence[Any], parent: Any, pair: Callable[[Any, Any], bool]
    ) -> None:
        """Marks the difference among `new`, in place. `pair` tries to mark two alike elements within themselves."""
        keys = [self.key(item, self.before) for item in old], [self.key(item, self.after) for item in new]
        for action, i, i_end, j, j_end in SequenceMatcher(None, *keys, autojunk=False).get_opcodes():
            for offset in range(0 if action == "equal" else max(i_end - i, j_end - j)):
                was = old[i + offset] if i + offset < i_end else None
                now = new[j + offset] if j + offset < j_end else None
                if was is not None and now is not None and pair(was, now):
                    continue
                if now is not None:
                    self.whole(now, "ins")
                if was is not None:
                    place = (
                        now
                        if now is not None
                        else new[j_end]
                        if j_end < len(new)
                        else parent.find(qn("w:sectPr"))
                    )
                    (parent.append if place is None else place.addprevious)(self.removed(was))

    def block(self, old: Any, new: Any) -> bool:
        if old.tag == new.tag == _TABLE and len(old.tblGrid) == len(new.tblGrid):
            self.merge(old.findall(_ROW), new.findall(_ROW), new, self.row)
            return True
        simple = all(
            item.tag == _P and not item.xpath(".//m:oMath | .//w:drawing | w:hyperlink")
            for item in (old, new)
        )
        if simple and old.style == new.style:
            self.words(old, new)
            return True
        return False

    def row(self, old: Any, new: Any) -> bool:
        for was, now in zip(old.findall(_CELL), new.findall(_CELL), strict=True):
            self.merge(_content(was), _content(now), now, self.block)
        return True

    def removed(self, element: Any) -> Any:
        ghost = copy.deepcopy(element)
        for bookmark in list(ghost.iter(*_BOOKMARKS)):
            bookmark.getparent().remove(bookmark)
        for blip in ghost.iter(_PICTURE):
            picture = self.before.part.related_parts[blip.get(_EMBED)].blob
            blip.set(_EMBED, self.after.part.get_or_add_image(io.BytesIO(picture))[0])
        for frame in ghost.iter(qn("wp:docPr")):
            frame.set("id", str(next(self.serial)))
        self.whole(ghost, "del")
        return ghost

    def whole(self, element: Any, kind: str) -> None:
        for run in list(element.iter(_RUN, _EQUATION)):
            wrapper = self.mark(kind)
            run.addprevious(wrapper)
            wrapper.append(_as_deleted(run) if kind == "del" else run)
        for paragraph in element.iter(_P):
            properties = OxmlElement("w:rPr")
            properties.append(self.mark(kind))
            paragraph.get_or_add_pPr().append(properties)
        for row in element.iter(_ROW):
            row.get_or_add_trPr().append(self.mark(kind))

    def words(self, old: Any, new: Any) -> None:
        was, now = list(_atoms(old)), list(_atoms(new))
        bookmarks = [child for child in new if child.tag in _BOOKMARKS]
        new[:] = [child for child in new if child.tag == qn("w:pPr")] + bookmarks[:1]
        matcher = SequenceMatcher(None, [text for text, _ in was], [text for text, _ in now], autojunk=False)
        for action, i, i_end, j, j_end in matcher.get_opcodes():
            gone, come = (
                [run for _, runs in atoms for run in runs] for atoms in (was[i:i_end], now[j:j_end])
            )
            if action == "equal":
                new.extend(come)
            for kind, runs in (("del", list(map(_as_deleted, gone))), ("ins", come)):
                if runs and action != "equal":
                    new.append(self.mark(kind))
                    new[-1].extend(runs)
        # A caption's bookmark must close right after its number, as references print what it spans.
        ends = new.xpath("(.//w:fldChar[@w:fldCharType='end'])[last()]/ancestor::*[parent::w:p]")
        for bookmark in bookmarks[1:]:
            (ends[0].addnext if ends else new.append)(bookmark)


def _as_deleted(run: Any) -> Any:
    for node in list(run.iter(*_DELETED)):
        node.tag = _DELETED[node.tag]
    return run


def _atoms(paragraph: Any) -> Iterator[Atom]:
    field: list[Any] = []
    for run in map(copy.deepcopy, paragraph.findall(_RUN)):
        marks = run.xpath("w:fldChar/@w:fldCharType")
        texts = run.findall(_TEXT)
        if field or marks:
            field.append(run)
            if marks == ["end"]:
                yield "".join(part.text for part in field), field
                field = []
        elif len(texts) == 1:
            for word in re.findall(r"\s+|\S+", texts[0].text or ""):
                piece = copy.deepcopy(run)
                piece.find(_TEXT).text = word
                yield word, [piece]
        else:
            yield run.text, [run]
