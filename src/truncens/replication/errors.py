"""How the workflow refuses a file."""


class DataError(Exception):
    """A data or config file is malformed. The message names the file and the field."""
