"""Reading the result of an audit."""

from codecheck.results import worst_part


def note_name(note):
    return note.words.id.partition(".")[2].removeprefix("note_")


def worked_for(audit, finding):
    """The governing part of its case, by the engine that keeps a trace."""
    element = next(element for element in audit.worked.elements if element.id == finding.id)
    return worst_part(element.parts_by_case[finding.case])
