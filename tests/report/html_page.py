"""What a reader and a browser find in a page."""

from html.parser import HTMLParser


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.ids, self.links, self.parts = set(), [], set(), []
        self.feed(html[html.index("<body>") :])
        self.text = " ".join("".join(self.parts).split())

    def handle_starttag(self, tag, attributes):
        attributes = dict(attributes)
        self.tags.add(tag)
        self.ids += [attributes["id"]] if "id" in attributes else []
        self.links |= {attributes[key] for key in ("href", "src") if key in attributes}

    def handle_data(self, data):
        self.parts.append(data)
