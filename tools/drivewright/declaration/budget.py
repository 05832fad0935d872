"""Keeps a default answer under 8 KB."""

from .results import Result

# Compact JSON. The margin under 8 KB is for clients that put spaces after separators.
_BUDGET_BYTES = 7500
# Upper bounds on a selection's parts, from a sweep of duties. The property tests hold the total.
_DRIVES_AND_STEPS_BYTES, _SOURCE_BYTES, _NOTICE_OVERHEAD_BYTES, _SURELY_SMALL_BYTES = 4800, 185, 40, 7800


def over_budget(selection: Result, has_stock: bool) -> bool:
    """Writing the JSON costs a tenth of a call, so an answer with few notices is not measured."""
    notices = sum(len(notice.message.encode()) + _NOTICE_OVERHEAD_BYTES for notice in selection.notices)
    at_most = _DRIVES_AND_STEPS_BYTES + _SOURCE_BYTES * len(selection.sources) + notices
    return (has_stock or at_most > _SURELY_SMALL_BYTES) and len(selection.to_json().encode()) > _BUDGET_BYTES
