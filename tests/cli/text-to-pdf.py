"""Sets the text on standard input as a PDF, with a watermark across each page. A form feed ends a page."""

import sys


def content_of(page: str) -> str:
    text = "".join("(" + line.replace("(", "\\(").replace(")", "\\)") + ") '\n" for line in page.split("\n"))
    watermark = "BT /F 90 Tf 0.8 0.6 -0.6 0.8 100 500 Tm (SAMPLE) Tj ET\n" if page.strip() else ""
    return f"BT /F 9 Tf 12 TL 40 800 Td\n{text}ET\n{watermark}"


def main() -> None:
    pages = sys.stdin.buffer.read().decode().split("\f")
    kids = " ".join(f"{4 + 2 * i} 0 R" for i in range(len(pages)))
    objects = ["<< /Type /Catalog /Pages 2 0 R >>",
               f"<< /Type /Pages /Kids [{kids}] /Count {len(pages)} >>",
               "<< /Type /Font /Subtype /Type1 /BaseFont /Courier /Encoding /WinAnsiEncoding >>"]
    for content in map(content_of, pages):
        objects.append(f"<< /Type /Page /Parent 2 0 R /MediaBox [0 0 595 842] "
                       f"/Contents {len(objects) + 2} 0 R "
                       "/Resources << /Font << /F 3 0 R >> >> >>")
        objects.append(f"<< /Length {len(content)} >>\nstream\n{content}endstream")
    # No password fits these keys, so the file is one whose password is not known.
    keys = f"/O <{'11' * 32}> /U <{'22' * 32}>"
    encrypt = f"/Encrypt << /Filter /Standard /V 1 /R 2 /P -4 {keys} >> /ID [<33> <33>]"
    lock = encrypt if "--locked" in sys.argv else ""
    pdf = "%PDF-1.4\n"
    table = f"xref\n0 {len(objects) + 1}\n0000000000 65535 f \n"
    for number, body in enumerate(objects, 1):
        table += f"{len(pdf):010} 00000 n \n"
        pdf += f"{number} 0 obj\n{body}\nendobj\n"
    trailer = f"trailer\n<< /Size {len(objects) + 1} /Root 1 0 R {lock} >>\n"
    pdf += f"{table}{trailer}startxref\n{len(pdf)}\n%%EOF\n"
    sys.stdout.buffer.write(pdf.encode("cp1252"))


main()
