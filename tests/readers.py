"""Each format read back as the text that a checker would key into a calculator."""

import io
import re
import zipfile
from html.parser import HTMLParser
from xml.etree import ElementTree

import pypdf

NUMERIC = r"(?:[-0-9.+*/(), |]|max|min|ln|sqrt|sin|cos|tan|atan|exp|pi|oo)+"


class Page(HTMLParser):
    def __init__(self, content):
        super().__init__()
        self.text, self.tags, self.ids, self.links = "", set(), set(), set()
        self.feed(content.decode())

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.ids |= {value for name, value in attributes if name == "id"}
        self.links |= {value for name, value in attributes if name in ("href", "src")}
        self.text += {"sup": "**(", "div": "\n;", "td": ";", "p": ";"}.get(tag, "")

    def handle_endtag(self, tag):
        self.text += ")" * (tag == "sup")

    def handle_data(self, data):
        self.text += data


def pdf_pages(content):
    return [" ".join(page.extract_text().split()) for page in pypdf.PdfReader(io.BytesIO(content)).pages]


def _pdf(content):
    """Small type that stands above the line is a power."""
    pieces, baseline = [], 0

    def visit(text, current, matrix, font, size):
        nonlocal baseline
        height = current[5] + matrix[5] * current[3]
        if not text.strip():
            pieces.append(" ")
        elif size < 7.45 and 0 < height - baseline < 6:
            pieces.append(f"**({text})")
        else:
            baseline = baseline if size < 7.45 else height
            pieces.append(text)

    for page in pypdf.PdfReader(io.BytesIO(content)).pages:
        page.extract_text(visitor_text=visit)
    return "".join(pieces)


def _word(element):
    tag = element.tag.rpartition("}")[2]
    if tag == "t":
        return element.text or ""
    inner = "".join(map(_word, element))
    if tag == "d":
        opening, closing = (next(iter(each.attrib.values())) for each in element[0])
        return opening + inner + closing
    return {"sup": "**({})", "rad": "sqrt({})", "tc": ";{};"}.get(tag, "{}").format(inner)


def _markdown(text):
    for old, new in (
        (r"\times", "*"),
        (r"\left", ""),
        (r"\right", ""),
        (r"\vert", "|"),
        (" & {}", ""),
        ("\\\\\n", ""),
    ):
        text = text.replace(old, new)
    text = re.sub(r"\^\{([^{}]*)\}", r"**(\1)", text)
    text = re.sub(r"\\sqrt\{((?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*)\}", r"sqrt(\1)", text)
    return re.sub(r"\\(?:text|boxed|mathbf)|[{}]", "", text)


def typed(suffix, content):
    if suffix == ".docx":
        text = _word(ElementTree.fromstring(zipfile.ZipFile(io.BytesIO(content)).read("word/document.xml")))
    else:
        text = {
            ".pdf": _pdf,
            ".html": lambda page: Page(page).text,
            ".md": lambda text: _markdown(text.decode()),
        }[suffix](content)
    for old, new in (("×", "*"), ("−", "-"), ("√", "sqrt"), ("π", "pi"), ("∞", "oo"), ("\u200b", "")):
        text = text.replace(old, new)
    return " ".join(text.split())


def sums(text):
    """Each `= numbers = result`, in Python's spelling."""
    for numbers, result in re.findall(rf"=({NUMERIC})= ?(-?[0-9]+\.?[0-9]*)", text):
        numbers = re.sub(r"\|([^|]*)\|", r"Abs(\1)", numbers.replace(" ", ""))
        yield numbers.replace("max", "Max").replace("min", "Min").replace("ln", "log"), float(result)
