"""The kinds of value that a file may hold, as pydantic field types."""

import re
import sys
from collections.abc import Callable
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Annotated, Any, get_args

from pydantic_core import core_schema

from nencho._base.i18n import _
from nencho._base.light_data import LightData
from nencho._base.month import Month
from nencho._base.problems import Place, suggestion
from nencho._model.declarations import Declared, Range, between
from nencho._read.scalars import is_none, read_date, read_flag, read_month, read_number, shown
from nencho._read.text import prose, token
from nencho._read.yaml.nodes import Text, canonical

FORMAT_VERSION = 2
_VERSIONS = list(range(1, FORMAT_VERSION + 1))
_SCALAR = {"type": ["string", "number"]}
_DEVICE = re.compile(r"(?:CON|PRN|AUX|NUL|CONIN\$|CONOUT\$|(?:COM|LPT)[0-9¹²³]) *(?:\..*)?", re.IGNORECASE)
_SHARE = re.compile(r"\\\\(?:\?\\|(?!\.\\)[\w.$-]+\\)")
_PATH_ESCAPE = re.compile(r"\\[\\/]|\\x[0-9A-F]{2}|\\u[0-9A-Fa-f]{4}|\\U[0-9A-F]{8}")


class Scalar:
    """Field metadata: read one typed value with `read`."""

    def __init__(self, read: Callable[[Any], Any], schema: dict[str, Any] = _SCALAR) -> None:
        self.read = read
        self.schema = schema

    def _validate(self, value: Any) -> Any:
        if not isinstance(value, str):
            raise ValueError(_("expected a single value; put it in quotes if it has a colon or brackets"))
        text = value if isinstance(value, Text) else Text(value)
        if text.blank:
            raise ValueError(_("the value is empty; fill it in"))
        if text.bad_escape and self.read is not named_file:
            raise ValueError(_("text with a backslash (¥) goes in single quotes, not double quotes"))
        return self.read(text)

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> core_schema.CoreSchema:
        return core_schema.no_info_plain_validator_function(self._validate)

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        return dict(self.schema)


def checked(value: Decimal, possible: Range, places: int | None) -> Decimal:
    """The value, with exactly `places` decimals if that is given.

    Raises ValueError if it is outside the possible range, or has more decimals than that.
    """
    if not possible.low <= value <= possible.high:
        message = _(
            "{value:,f} is outside the possible range, {low} to {high}; check its digits and unit",
            value=value,
            low=f"{possible.low:,}",
            high=f"{possible.high:,}",
        )
        raise ValueError(message)
    if places is None:
        return value
    fixed = value.quantize(Decimal(1).scaleb(-places))
    if fixed != value:
        raise ValueError(
            _("{value:,f} has too many decimal places; the most is {places}", value=value, places=places)
        )
    return fixed + 0  # Adding zero turns minus zero into zero.


def number(low: str, high: str, *units: str, places: int | None = None) -> Callable[[str], Decimal]:
    """A reader of numbers from `low` to `high`, with at most `places` decimals."""
    return lambda text: checked(read_number(text, *units), between(low, high), places)


def declared_number(declared: Declared) -> Callable[[str], Decimal]:
    """A reader of a term's constant or input, as its kind declares it."""
    suffixes = declared.measure.suffixes
    return lambda text: checked(read_number(text, *suffixes), declared.possible, declared.places)


def whole(low: int, high: int, *units: str) -> Scalar:
    """A field that holds a whole number from `low` to `high`."""
    read = number(str(low), str(high), *units, places=0)
    return Scalar(lambda text: int(read(text)))


def choice(literal: Any, aliases: dict[str, str] | None = None) -> Scalar:
    """A field that holds one of the Literal's words, or another spelling of one from `aliases`."""
    words = get_args(literal)
    spellings = aliases or {}

    def read(text: str) -> str:
        typed = canonical(text)
        word = spellings.get(typed, typed)
        if word not in words:
            invalid = _('"{text}" is not valid here.', text=shown(text))
            raise ValueError(invalid + " " + suggestion(word, words))
        return word

    return Scalar(read, {"enum": [*words, *spellings]})


def _sentence(text: str) -> str:
    if not prose(text):
        raise ValueError(_("the value is empty; fill it in"))
    return prose(text)


def _version(text: str) -> int:
    if token(text) not in map(str, _VERSIONS):
        raise ValueError(
            _("this nencho reads formats up to version {version}; update nencho", version=FORMAT_VERSION)
        )
    return int(token(text))


def read_colour(text: str) -> str:
    """The colour as `#rrggbb`."""
    colour = token(text).lower()
    if not re.fullmatch(r"#(?:[0-9a-f]{3}){1,2}", colour):
        raise ValueError(_('"{text}" is not a colour; write it in quotes like "#1f4e79"', text=shown(text)))
    return colour if len(colour) == 7 else "#" + "".join(digit * 2 for digit in colour[1:])


def read_link(text: str) -> str:
    link = token(text)
    if not re.fullmatch(r"https?://\w[\w.-]*(?::[0-9]+)?(?:[/?#][^\s<>\"'\\`]*)?", link):
        raise ValueError(_('"{text}" is not a link that starts with https:// or http://', text=shown(text)))
    return link


def _email(text: str) -> str:
    address = token(text)
    if not re.fullmatch(r"[A-Za-z0-9._+-]+@[A-Za-z0-9-]+(?:\.[A-Za-z0-9-]+)+", address):
        raise ValueError(_('"{text}" is not an e-mail address', text=shown(text)))
    return address


def read_folder_name(text: str) -> str:
    name = _sentence(text)
    if re.search(r'[\\/:*?"<>|\x00-\x1f]|^\.|[. ]$', name) or len(name) > 60:
        raise ValueError(_('"{text}" cannot be the name of a folder', text=shown(text)))
    if _DEVICE.fullmatch(name):
        raise ValueError(_('"{text}" cannot be the name of a folder: Windows reserves it', text=name))
    return name


class NamedFile(LightData):
    """A file that the user named, relative to the file that names it."""

    path: Path
    place: Place


def _typed_path(text: Text) -> str:
    """The path as the user meant it.

    In `"brand\\new.png"` the backslash separates folders, so the text is taken as it was typed. It is read
    as YAML reads it only if every backslash is one of the escapes that a program writes.
    """
    path: str = text
    if text.typed and (text.bad_escape or "\\" in _PATH_ESCAPE.sub("", text.typed)):
        path = text.typed
    return path.strip().strip('"')


def named_file(text: Text) -> NamedFile:
    """The file that the text names. A URL raises ValueError, and so does a share except on Windows."""
    typed = _typed_path(text)
    name = typed.replace("\\", "/")
    if _SHARE.match(typed):
        if sys.platform != "win32":
            raise ValueError(_('"{text}" is a Windows share; give the path where it is mounted', text=typed))
    elif not name or re.match(r"[A-Za-z][A-Za-z0-9+.-]+:|//", name):
        raise ValueError(_('"{text}" is not a file on this computer; nothing is fetched', text=shown(text)))
    folder = Path(text.place.file).parent if text.place.file else Path()
    return NamedFile(folder / name, text.place)


class Reference(LightData):
    """A tariff or plan by id; `id@2023-07` pins the version in force in that month."""

    id: str
    pin: Month | None
    place: Place


def _reference(text: Text) -> Reference:
    name, at_sign, month = canonical(_sentence(text)).partition("@")
    return Reference(name.strip(), read_month(month) if at_sign else None, text.place)


_TEXT = {"type": "string"}
_per_kwh = number("-100", "100", "/kwh", places=2)
_discount = number("-20", "20", "/kwh", places=2)
_price = number("1000", "1000000", "/kl", places=0)
_weight = number("0", "3")

FormatVersion = Annotated[int, Scalar(_version, {"enum": _VERSIONS})]
Sentence = Annotated[str, Scalar(_sentence)]
SentenceOrEmpty = Annotated[str, Scalar(prose)]
Id = Annotated[str, Scalar(lambda text: canonical(_sentence(text)))]
Ref = Annotated[Reference, Scalar(_reference, _TEXT)]
AMonth = Annotated[Month, Scalar(read_month)]
ADate = Annotated[date, Scalar(read_date)]
Flag = Annotated[bool, Scalar(read_flag, {"type": ["boolean", "string"]})]
Colour = Annotated[str, Scalar(read_colour, _TEXT)]
Link = Annotated[str, Scalar(read_link, _TEXT)]
Email = Annotated[str, Scalar(_email, _TEXT)]
FolderName = Annotated[str, Scalar(read_folder_name)]
File = Annotated[NamedFile, Scalar(named_file, _TEXT)]

AnyNumber = Annotated[Decimal, Scalar(lambda text: read_number(text, "/kwh", "/kl", "/t"))]
# Wide enough for any price since 2019, and narrow enough to refuse today's with a digit too many or few.
CrudePrice = Annotated[Decimal, Scalar(number("12000", "500000", "/kl", places=0))]
LngPrice = Annotated[Decimal, Scalar(number("16000", "600000", "/t", places=0))]
CoalPrice = Annotated[Decimal, Scalar(number("3000", "170000", "/t", places=0))]
BasePrice = Annotated[Decimal, Scalar(_price)]
Cap = Annotated[Decimal | None, Scalar(lambda text: None if is_none(text) else _price(text))]
Weight = Annotated[Decimal, Scalar(_weight)]
BaseUnit = Annotated[Decimal, Scalar(number("0.0001", "1", "/kwh"))]
BlockUnit = Annotated[Decimal, Scalar(number("0.0001", "20"))]
PerKwh = Annotated[Decimal, Scalar(_per_kwh)]
SpotPrice = Annotated[Decimal, Scalar(number("0", "300", "/kwh", places=2))]
EnergyRate = Annotated[Decimal, Scalar(number("0", "200", "/kwh", places=2))]
SubsidyRate = Annotated[Decimal, Scalar(lambda text: abs(_discount(text)))]
SurchargeRate = Annotated[Decimal, Scalar(number("0", "12", "/kwh", places=2))]
Charge = Annotated[Decimal, Scalar(number("0", "1000000000", places=2))]
WholeYen = Annotated[Decimal, Scalar(number("0", "10000", places=0))]
Kwh = Annotated[int, whole(0, 10_000_000, "kwh")]
Amperes = Annotated[int, whole(1, 500, "a")]
