"""Objects whose derived values could not follow a change."""


class Fixed:
    """Each attribute is set once."""

    def __setattr__(self, name: str, value: object) -> None:
        if name in vars(self):
            self.__delattr__(name)
        super().__setattr__(name, value)

    def __delattr__(self, name: str) -> None:
        kind = type(self).__name__
        raise AttributeError(f"the {name} of a {kind} cannot be changed; make a new {kind}")
