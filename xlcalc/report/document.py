"""A Word document being written: its language, and its paragraphs, tables and figures."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from io import BytesIO
from typing import NamedTuple

import docx
from docx.enum.table import WD_CELL_VERTICAL_ALIGNMENT
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.shared import Cm
from docx.table import Table, _Cell
from docx.text.paragraph import Paragraph

from xlcalc.core.quantities import Quantity
from xlcalc.core.text import Text, Voice
from xlcalc.report.styles import WIDTH, set_up, xml
from xlcalc.report.working.notation import Math
from xlcalc.results import Results
from xlcalc.studies import WORDS

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_TABLE, _FIGURE = Text("Tabla", "Table"), Text("Figura", "Figure")
PHOTO = Text("Foto", "Photo")
_MOST_UNBROKEN = 10  # lines of a table that keeps to one page


class Line(NamedTuple):
    """An equation and the words after it. Either may be empty."""

    math: Math
    text: str


Content = str | Sequence[Line]  # of a cell: a remark, or the lines of a working


class Picture(NamedTuple):
    content: bytes
    width: float  # cm
    caption: str


class Failing(str):
    """The text of a cell that holds bad news."""


def clean(text: str) -> str:
    return _NOT_XML.sub(" ", text)


class Report(Voice):
    def __init__(self, results: Results) -> None:
        language = results.language
        super().__init__(language, results.building.project.value("output_units"), WORDS)
        self.declared = declarations(results)
        self.document = docx.Document()
        set_up(self.document, language)
        self._counts: Counter[Text] = Counter()
        # The library would search all the styles for each paragraph.
        self._styles = {style.name: style.style_id for style in self.document.styles}

    def heading(self, text: str, level: int = 1) -> Paragraph:
        return self.paragraph(text, f"Heading {level}")

    def paragraph(self, text: str | Text, style: str = "Normal") -> Paragraph:
        return self.write(self.document.add_paragraph(), text, style)

    def write(self, paragraph: Paragraph, text: str | Text, style: str) -> Paragraph:
        paragraph._p.style = self._styles[style]
        if words := text(self.language) if isinstance(text, Text) else text:
            paragraph.add_run(clean(words), "Fails" if isinstance(text, Failing) else None)
        return paragraph

    def bullets(self, lines: Iterable[str | Text], style: str = "List Bullet") -> None:
        for line in lines:
            self.paragraph(line, style)

    def table(
        self, caption: str, header: Sequence[str], rows: Sequence[Sequence[str]], note: str = ""
    ) -> None:
        """Columns as wide as their texts need. The header repeats on every page."""
        self._caption(self.document.add_paragraph(), _TABLE, caption, above=True)
        columns = list(zip(header, *rows, strict=True))
        longest = [max(map(len, each[1:]), default=0) for each in columns]
        lines = sum(1 + sum(map(len, texts)) // 110 for texts in rows)
        table = self.frame("Results Table", len(rows) + 1, _widths(columns))
        table.rows[0]._tr.get_or_add_trPr().append(xml("<w:tblHeader/>"))
        for at, (row, texts) in enumerate(zip(table.rows, (header, *rows), strict=True)):
            for cell, text, most in zip(row.cells, texts, longest, strict=True):
                style = "Table Heading" if not at else "Table Text" if most > 20 else "Table Number"
                paragraph = self.write(cell.paragraphs[0], text, style)
                last = at == len(rows)
                if not at or (bool(note) if last else lines <= _MOST_UNBROKEN):
                    paragraph.paragraph_format.keep_with_next = True
        self.paragraph(note, "Note" if note else "After Table")

    def grid(
        self, rows: Sequence[Sequence[Content]], widths: Sequence[float], unbroken: bool = False
    ) -> None:
        """A table with no header, of remarks and equations."""
        if not rows:
            return
        table = self.frame("Working Table", len(rows), widths)
        for row, contents in zip(table.rows, rows, strict=True):
            for cell, content in zip(row.cells, contents, strict=True):
                self._fill(cell, content)
                if unbroken and contents is not rows[-1]:
                    cell.paragraphs[0].paragraph_format.keep_with_next = True
        self.paragraph("", "After Table")

    def facts(self, rows: Sequence[tuple[str, str]]) -> None:
        """Names and their values."""
        table = self.frame("Working Table", len(rows), (4.6, WIDTH - 4.6))
        for row, (name, value) in zip(table.rows, rows, strict=True):
            self.write(row.cells[0].paragraphs[0], name, "Table Note")
            self.write(row.cells[1].paragraphs[0], value, "Table Text")
        self.paragraph("", "After Table")

    def figures(self, pictures: Sequence[Picture], kind: Text = _FIGURE) -> None:
        """Two abreast where both are narrow, each over its caption."""
        left = list(pictures)
        while left:
            count = 2 if len(left) > 1 and max(left[0].width, left[1].width) <= WIDTH / 2 else 1
            row = self.frame("Layout Table", 1, [WIDTH / count] * count).rows[0]
            for cell in row.cells:
                content, width, caption = left.pop(0)
                cell.vertical_alignment = WD_CELL_VERTICAL_ALIGNMENT.TOP
                run = self.write(cell.paragraphs[0], "", "Figure").add_run()
                shape = run.add_picture(BytesIO(content), Cm(width))
                for side in "TBLR":
                    shape._inline.set(f"dist{side}", "0")
                shape._inline.docPr.set("descr", clean(caption))
                self._caption(cell.add_paragraph(), kind, caption, above=False)
            self.paragraph("", "After Table")

    def frame(self, style: str, count: int, widths: Sequence[float]) -> Table:
        """An empty table whose rows do not split across pages."""
        table = self.document.add_table(0, len(widths), style)
        table.autofit = False
        for column, width in zip(table.columns, widths, strict=True):
            column.width = Cm(width)
        for _ in range(count):
            row = table.add_row()
            row._tr.get_or_add_trPr().append(xml("<w:cantSplit/>"))
            for cell in row.cells:
                cell.vertical_alignment = WD_CELL_VERTICAL_ALIGNMENT.CENTER
        return table

    def _fill(self, cell: _Cell, content: Content) -> None:
        if isinstance(content, str):
            self.write(cell.paragraphs[0], content, "Table Note")
            return
        for at, line in enumerate(content):
            paragraph = cell.add_paragraph() if at else cell.paragraphs[0]
            self.write(paragraph, "", "Equation")
            math = f"<m:oMath>{line.math.xml}</m:oMath>"
            left = '<m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>'
            if line.math.xml:
                paragraph._p.append(
                    xml(math if line.text else f"<m:oMathPara>{left}{math}</m:oMathPara>")
                )
            if line.text:
                paragraph.add_run(line.text)

    def _caption(self, paragraph: Paragraph, kind: Text, text: str, above: bool) -> None:
        self._counts[kind] += 1
        self.write(paragraph, f"{kind(self.language)} ", "Caption")
        add_field(paragraph, f"SEQ {kind(self.language)} \\* ARABIC", str(self._counts[kind]))
        paragraph.add_run(clean(f". {text}" if text else ""))
        if above:
            paragraph.paragraph_format.keep_with_next = True
        else:
            paragraph.alignment = WD_ALIGN_PARAGRAPH.CENTER


def declarations(results: Results) -> dict[int, Mapping[str, Quantity]]:
    """The columns of each result table, by its identity, which is all that a Link knows of it."""
    return {id(table): results.quantities[name] for name, table in results.working.items()}


def add_field(paragraph: Paragraph, code: str, value: str) -> None:
    paragraph._p.append(
        xml(f'<w:fldSimple w:instr="{code}"><w:r><w:t>{value}</w:t></w:r></w:fldSimple>')
    )


def _widths(columns: Sequence[Sequence[str]]) -> list[float]:
    """Every column holds its longest word, and those of long texts share what is left."""
    words = [
        max(len(word) for text in each for word in re.split("[ \n]", text)) for each in columns
    ]
    least = [0.35 + 0.17 * min(each, 22) for each in words]
    lengths = [min(max(map(len, each[1:]), default=0), 150) for each in columns]
    more = [max(0.16 * length - own, 0) + 0.3 for length, own in zip(lengths, least, strict=True)]
    share = max(WIDTH - sum(least), 0) / sum(more)
    widths = [own + share * extra for own, extra in zip(least, more, strict=True)]
    return [width * WIDTH / sum(widths) for width in widths]
