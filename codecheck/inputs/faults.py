"""What is wrong with an input, and under which key. Faults travel through pydantic's errors as Words."""

from collections.abc import Collection, Iterable, Iterator, Mapping

from pydantic import ValidationError
from pydantic_core import ErrorDetails, InitErrorDetails, PydanticCustomError

from codecheck.errors import cause_of, closest, hint, quoted
from codecheck.resources import TEMPLATES, shipped_toml
from codecheck.words import Phrase, Words, either, message, sentences

Location = tuple[str | int, ...]
Fault = tuple[Location, Words]

# By pydantic's names for them.
_MESSAGES = {
    "missing": "inputs.missing",
    **dict.fromkeys(("model_type", "dict_type"), "inputs.expected_keys"),
    **dict.fromkeys(("bool_parsing", "bool_type"), "inputs.expected_switch"),
    **dict.fromkeys(("list_type", "tuple_type"), "inputs.expected_list"),
    "string_type": "inputs.expected_text",
}


def validation_error(faults: Iterable[Fault]) -> ValidationError:
    details = [
        InitErrorDetails(
            type=PydanticCustomError("design", "{words}", {"words": words}), loc=place, input=None
        )
        for place, words in faults
    ]
    return ValidationError.from_exception_data("design", details, hide_input=True)


def faults_in(error: ValidationError) -> list[Fault]:
    return [(detail["loc"], _words(detail)) for detail in error.errors(include_url=False)]


def under(place: Location, faults: Iterable[Fault]) -> Iterator[Fault]:
    return (((*place, *inner), words) for inner, words in faults)


def key_path(location: Location) -> str:
    """elements[2].cases[1].M_y_Ed, counting from 1 as the people who read it do."""
    parts = (f"[{part + 1}]" if isinstance(part, int) else f".{_printable(part)}" for part in location)
    return "".join(parts).removeprefix(".")


def repeated(entries: object, list_key: str, name_key: str) -> Iterator[Fault]:
    """A fault for each entry of a list that has the name of an earlier one."""
    seen = set()
    for index, entry in enumerate(entries if isinstance(entries, list | tuple) else ()):
        name = entry.get(name_key) if isinstance(entry, Mapping) else getattr(entry, name_key, None)
        if isinstance(name, str | int):
            name = " ".join(str(name).split())
            if name in seen:
                yield (list_key, index, name_key), message("inputs.used_twice", name=quoted(name))
            seen.add(name)


def meant_by(word: str, known: Collection[str], count: int = 1) -> list[str]:
    usual = shipped_toml(TEMPLATES / "usual-words.toml").get(word.lower(), ())
    return [ours for ours in usual if ours in known] or closest(word, known, count)


def _printable(key: str) -> str:
    return key if key.isprintable() and 0 < len(key) <= 60 else quoted(key)


def _words(detail: ErrorDetails) -> Words:
    about = detail.get("ctx", {})
    match detail["type"]:
        case "design":
            words: Words = about["words"]
            return words
        case "value_error":
            return cause_of(about["error"])
        case "literal_error":
            choices = about["expected"].replace("'", "").replace(" or ", ", ").split(", ")
            refusal = message("inputs.not_a_choice", value=quoted(detail["input"]), choices=either(choices))
            return sentences(refusal, hint(meant_by(str(detail["input"]), choices)))
        case "too_short":
            least = about["min_length"]
            return message("inputs.too_few", least=least) if least > 1 else message("inputs.empty_list")
        case "too_long":
            return message("inputs.too_many", most=about["max_length"])
        case kind:
            return message(_MESSAGES[kind]) if kind in _MESSAGES else Phrase(detail["msg"])
