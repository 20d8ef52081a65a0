"""Load site.yml as plain data, and remember the row of each key.

We use PyYAML's parser, but not its loader. The loader would lose the row numbers, silently keep the last of two equal
keys, and turn the tag 001 into the number 1.
"""

import re
from typing import Any

import yaml

from hfc23.errors import InputError, Problem

FILE = "site.yml"
KeyPath = tuple[str | int, ...]
# YAML aliases can expand a small file to any size.
_MAX_VALUES = 200_000
_MAX_DEPTH = 20


class Document:
    def __init__(self, text: str) -> None:
        self._rows: dict[KeyPath, int] = {}
        try:
            root = yaml.compose(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
        except yaml.YAMLError as error:
            mark = getattr(error, "problem_mark", None)
            cause = f"This is not valid YAML: {getattr(error, 'problem', None) or getattr(error, 'reason', error)}."
            remedy = "Indent with spaces, close each bracket, and put quotes around values such as '%'."
            raise InputError(Problem(FILE, cause, remedy, mark.line + 1 if mark else None)) from None
        if not isinstance(root, yaml.MappingNode):
            raise InputError(Problem(FILE, "The file has no keys.", "`hfc23 init` writes an example to start from."))
        self.data: dict[str, Any] = self._plain(root, ())

    def problem(self, path: KeyPath, cause: str, remedy: str) -> Problem:
        folded = tuple(str(key).lower() for key in path)
        row = next((self._rows[folded[:n]] for n in range(len(path), 0, -1) if folded[:n] in self._rows), None)
        where = ".".join(str(key) for key in path if not isinstance(key, int))
        return Problem(FILE, f"{where}: {cause}" if where else cause, remedy, row)

    def _plain(self, node: yaml.Node, path: KeyPath) -> Any:
        if len(self._rows) > _MAX_VALUES or len(path) > _MAX_DEPTH:
            raise InputError(
                Problem(FILE, "It is too large or too deep.", "Look for a YAML alias that refers to itself.")
            )
        if isinstance(node, yaml.SequenceNode):
            return [self._child(item, item, (*path, index)) for index, item in enumerate(node.value)]
        if isinstance(node, yaml.MappingNode):
            return self._mapping(node, path)
        # Under `sources`, 5 is a column's position and "5" its heading.
        if (
            str(path[0]).lower() == "sources"
            and node.tag.endswith(":int")
            and re.fullmatch(r"0|[1-9]\d{0,17}", node.value)
        ):
            return int(node.value)
        return None if node.tag.endswith(":null") else node.value

    def _child(self, marker: yaml.Node, node: yaml.Node, path: KeyPath) -> Any:
        self._rows[tuple(str(key).lower() for key in path)] = marker.start_mark.line + 1
        return self._plain(node, path)

    def _mapping(self, node: yaml.MappingNode, path: KeyPath) -> dict[str, Any]:
        own: dict[str, Any] = {}
        merged: dict[str, Any] = {}
        for key, value in node.value:
            row = key.start_mark.line + 1
            if not isinstance(key, yaml.ScalarNode):
                raise InputError(Problem(FILE, "A key is a list or a mapping.", "Put quotes around it.", row))
            name = key.value.strip()
            if key.tag.endswith(":merge"):
                bases = self._plain(value, (*path, name))
                for base in bases if isinstance(bases, list) else [bases]:
                    if not isinstance(base, dict):
                        raise InputError(Problem(FILE, "`<<` needs a mapping.", "Give it an alias of a mapping.", row))
                    merged = base | merged
            elif name in own:
                raise InputError(Problem(FILE, f"'{name}' is given twice.", "Keep one of the two.", row))
            else:
                own[name] = self._child(key, value, (*path, name))
        return merged | own
