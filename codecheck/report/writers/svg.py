"""A picture as inline SVG."""

from html import escape

from codecheck.report.direction import ARABIC
from codecheck.report.figures import Dot, FigureText, Picture, Polylines
from codecheck.report.writers.html_text import TextWriter, tag


def picture_html(picture: Picture, writer: TextWriter) -> str:
    """WeasyPrint draws SVG text letter by letter, which would part Arabic letters: those lie over it as HTML."""
    (left, top, across, _), (width, height) = picture.frame, picture.size
    drawn, over = [], []
    for mark in picture.marks:
        if isinstance(mark, FigureText) and ARABIC.search(mark.words.text):
            x, y = (mark.at[0] - left) * width / across, (mark.at[1] - top) * width / across
            classes, place = (mark.align, "turned" * mark.is_turned), f"left:{x:.1f}mm;top:{y:.1f}mm"
            over.append(
                tag("div", writer.marked(mark.words), *classes, dir=mark.words.direction, style=place)
            )
        else:
            drawn.append(_mark(mark))
    frame, size = " ".join(f"{edge:.1f}" for edge in picture.frame), f"width:{width:g}mm;height:{height:g}mm"
    svg = f'<svg viewBox="{frame}" style="{size}" font-family="Sheet Sans">{"".join(drawn)}</svg>'
    return tag("div", svg + "".join(over), "labelled", dir="ltr") if over else svg


def _mark(mark: Polylines | Dot | FigureText) -> str:
    match mark:
        case Polylines(lines, pen, is_closed):
            paths = ("M" + "L".join(f"{x:.2f} {y:.2f}" for x, y in line) + "Z" * is_closed for line in lines)
            style = {
                "fill": pen.fill,
                "fill-rule": "evenodd",
                "fill-opacity": pen.opacity if pen.opacity < 1 else None,
                "stroke": pen.width and pen.colour,
                "stroke-width": pen.width,
                "stroke-dasharray": " ".join(map(str, pen.dashes)),
            }
            return tag("path", "", d="".join(paths), **style)
        case Dot((x, y), radius, colour):
            return tag("circle", "", cx=f"{x:.1f}", cy=f"{y:.1f}", r=radius, fill=colour)
        case FigureText((x, y), words, align, is_turned):
            place = f"translate({x:.1f} {y:.1f})" + " rotate(-90)" * is_turned
            return tag(
                "text", escape(words.text), transform=place, **{"text-anchor": align, "font-size": 9.5}
            )
