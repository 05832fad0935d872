"""What the server tells a model: its standing instructions, and three prompts."""

import json
from collections.abc import Collection
from typing import NamedTuple

from mcp import MCPError, types

from drivewright.core.words import quoted

INSTRUCTIONS = (
    "Drivewright answers belt, roller chain and spur gear questions from published tables. "
    "People order parts and run machines on these answers, so take every figure from a tool: "
    "do not estimate, convert or interpolate yourself.\n"
    "- A marking: lookup_belt. No marking: search_belts. Which belt fits two pulleys: belt_geometry.\n"
    "- A new drive: select_wedge_drive, or the select_ tool for the kind that the customer wants.\n"
    "- An existing drive: check_belt_drive, tension_force, chain_rating, chain_geometry, gear_strength. "
    "A failure: belt_advice.\n"
    '- Numbers may be sent as text with their unit, such as "10 hp" or "1-3/8 in".\n'
    "- Ask the customer for what an error says is missing. Do not invent a duty, and do not give a number "
    "that a tool refused.\n"
    "- With no `recommended`, `reasons` says what change would work.\n"
    "- Quote the `summary`. Pass on every notice about the drive that you offer, above all `assumed` and "
    "`erratum`, and name the `sources`. read_table, or a source's `uri`, shows the table.\n"
)
_MAX_DETAILS = 4000


class _Prompt(NamedTuple):
    title: str
    asks_for: str
    tools: tuple[str, ...]
    text: str


_PROMPTS = {
    "size_new_drive": _Prompt(
        "Size a new drive",
        "Power, speeds, machine, hours, centres and shafts, as far as known",
        ("select_wedge_drive",),
        "Size a new drive. Ask in one message for whichever of these is missing: "
        "absorbed or motor power, both speeds, the driven "
        "machine, how it starts, hours a day, centres and shaft sizes. "
        "Then call select_wedge_drive, or the select_ tool for "
        "the kind of drive wanted. Give the recommended drive with its parts list and tension, and one "
        "useful alternative.",
    ),
    "replace_belt": _Prompt(
        "Replace a belt",
        "The belt's marking, or its measurements, or the pulleys and centres",
        ("lookup_belt", "search_belts", "belt_geometry", "tension_force"),
        "Find a replacement belt. Use lookup_belt for a marking, search_belts for measurements, or "
        "belt_geometry for pulleys and "
        "centres. If several belts fit, ask for the measurement that tells them apart. "
        "Give the part number, any equivalents with "
        "how safe each swap is, and the tension from tension_force if the small pulley is known.",
    ),
    "diagnose_failure": _Prompt(
        "Diagnose a belt failure",
        "What the belts look and sound like, and the drive if known",
        ("belt_advice", "check_belt_drive"),
        "Diagnose a belt failure. Call belt_advice with the customer's own words as the symptom, and ask "
        "its questions. Once the "
        "belt, pulleys, speed and power are known, call check_belt_drive. "
        "Keep what was calculated apart from the "
        "model-labelled list of likely causes.",
    ),
}


def listed(tool_names: Collection[str]) -> list[types.Prompt]:
    """The prompts whose tools are all exposed."""
    return [
        types.Prompt(
            name=name,
            title=prompt.title,
            description=f"{prompt.title}, step by step.",
            arguments=[types.PromptArgument(name="details", description=prompt.asks_for, required=False)],
        )
        for name, prompt in _PROMPTS.items()
        if set(prompt.tools) <= set(tool_names)
    ]


def filled(name: str, arguments: dict[str, str], tool_names: Collection[str]) -> types.GetPromptResult:
    names = [prompt.name for prompt in listed(tool_names)]
    if name not in names:
        raise MCPError(
            types.INVALID_PARAMS, f"Unknown prompt {quoted(name)}. The prompts are: {', '.join(names)}."
        )
    details = arguments.get("details", "")
    if set(arguments) - {"details"} or len(details) > _MAX_DETAILS:
        raise MCPError(
            types.INVALID_PARAMS, f"{name} takes one argument, details, of at most {_MAX_DETAILS} characters."
        )
    text = f"{_PROMPTS[name].text} Pass on the notices and name the sources."
    if details:
        text += f"\n\nThe customer's words, as a JSON string: {json.dumps(details, ensure_ascii=False)}"
    return types.GetPromptResult(
        description=_PROMPTS[name].title,
        messages=[types.PromptMessage(role="user", content=types.TextContent(text=text))],
    )
