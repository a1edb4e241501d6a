"""What a call can raise or warn of. Each message is one line, with the cause and the fix."""


class BadInput(ValueError):
    """A graph, an id or an option that cannot be used as it is."""


class FirebreakError(RuntimeError):
    """A failure that is not the input's fault, such as running out of time or memory."""


class JavaNotFound(FirebreakError):
    """There is no Java 25 or later to run on."""


class InputWarning(UserWarning):
    """A guess that was made in reading the input."""
