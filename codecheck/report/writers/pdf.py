"""HTML to an A4 PDF, through WeasyPrint."""

import contextlib
import io

from codecheck.errors import OutputError
from codecheck.words import message


def to_pdf(html: str) -> bytes:
    try:
        with contextlib.redirect_stdout(io.StringIO()):  # its own advice would spoil --json
            import weasyprint
    except (OSError, ImportError):
        raise OutputError(message("report.no_pango")) from None
    no_network = weasyprint.URLFetcher(allowed_protocols={"data", "file"})
    pdf: bytes = weasyprint.HTML(string=html, url_fetcher=no_network).write_pdf()
    return pdf
