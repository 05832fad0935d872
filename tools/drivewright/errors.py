"""The errors that users see. Each message names the cause and the remedy."""


class DrivewrightError(Exception):
    """Anything that Drivewright refuses, in plain words."""


class InputError(DrivewrightError, ValueError):
    """An argument is missing, unreadable or impossible."""


class NotRatedError(InputError):
    """The request lies past a table's edge, or across a dash or a zero."""


class CatalogueError(DrivewrightError):
    """catalogue.db is missing, damaged or too new, or data/ fails its checks."""


class FileError(DrivewrightError):
    """A user's file cannot be read or written."""
