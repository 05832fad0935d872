"""The 26 belt sections, and which tables serve each."""

from functools import cache

from drivewright.declaration.arguments import Choice
from drivewright.errors import InputError

CLASSICAL = ("Z", "A", "B", "C", "D", "AX", "BX")
WEDGE = ("SPZ", "SPA", "SPB", "SPC", "SPZX", "SPAX", "SPBX", "SPCX")
NARROW = ("3V", "5V", "8V")
V_BELTS = (*CLASSICAL, *WEDGE, *NARROW)
TIMING = ("3M", "5M", "XL", "8M", "L", "H", "14M", "XH")  # by pitch
ALL = (*V_BELTS, *TIMING)

COGGED = {section: section[:-1] for section in V_BELTS if section.endswith("X")}  # to its wrapped twin
NARROW_TO_WEDGE = {"3V": "SPZ", "5V": "SPB"}
OTHER_NAMES = {
    "M": "Z",
    "AP": "A",
    "BP": "B",
    "CP": "C",
    "DP": "D",
    "XPZ": "SPZX",
    "XPA": "SPAX",
    "XPB": "SPBX",
    "XPC": "SPCX",
    "10N": "SPZ",
    "13N": "SPA",
    "16N": "SPB",
    "22N": "SPC",
    "9N": "3V",
    "15N": "5V",
    "25N": "8V",
    "SPP": "8V",
}
_GROOVES = {"Z": "SPZ", "A": "SPA", "B": "SPB", "C": "SPC", **NARROW_TO_WEDGE}


def wrapped(section: str) -> str:
    return COGGED.get(section, section)


@cache
def groove(section: str) -> str:
    """The pulley range whose sizes and bushes stand for this section's."""
    return _GROOVES.get(wrapped(section), wrapped(section))


class _SectionChoice(Choice):
    def refuse(self, name: str, value: object, problem: str) -> InputError:
        """A section of another family is no slip of the finger: name the tools that take it."""
        written = value.strip().upper() if isinstance(value, str) else ""
        section = OTHER_NAMES.get(written, written)
        if section in ALL:
            family = "timing" if section in TIMING else "wedge" if section in WEDGE else "vbelt"
            problem += (
                f": select_{family}_drive designs {section} drives, and check_belt_drive rates and tensions "
                "an existing one"
            )
        return super().refuse(name, value, problem)


def choice(description: str, sections: tuple[str, ...]) -> Choice:
    return _SectionChoice(
        description, sections, {name: section for name, section in OTHER_NAMES.items() if section in sections}
    )
