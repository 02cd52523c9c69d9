"""The shipped examples, for tests that need a published design or figure."""

import codecheck
from codecheck.commands.validate.examples import read_example, shipped


def published(name, variant=0):
    """The contents of a design file, and its figures as printed."""
    example = read_example(shipped()[name])
    chosen = example.variants[variant]
    return example.stated(chosen), {key: figure.published for key, figure in chosen.figures.items()}


def verdicts_on(name, hand, variant=0):
    """What `verify` says of figures claimed for an example."""
    design, _ = published(name, variant)
    design["elements"][0]["cases"][-1]["hand"] = hand
    data = codecheck.verify(codecheck.Design(**design)).to_dict()
    return {line["written"]: line["verdict"] for line in data["elements"][0]["cases"][-1]["hand"]}
