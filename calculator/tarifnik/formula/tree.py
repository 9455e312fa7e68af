"""The formula tree and its parser. Text is read with `ast` against a whitelist and never run."""

import ast
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

NUMBER, SYMBOL, CALL = "number", "symbol", "call"
COMPARISONS = ("<", "<=", ">", ">=", "==")
_OPERATORS: dict[type, str] = {
    ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.And: "and", ast.Or: "or",
    ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==",
}  # fmt: skip
_BINDING = {"or": -1, "and": 0, **dict.fromkeys(COMPARISONS, 1), "+": 2, "-": 2, "*": 3, "/": 3}


class FormulaError(Exception):
    """A formula that cannot be read or does not add up. The message is for the editor."""


class Node(NamedTuple):
    kind: str  # NUMBER, SYMBOL, CALL, or an operator with two arguments
    text: str = ""
    args: tuple["Node", ...] = ()

    @property
    def binding(self) -> int:
        return _BINDING.get(self.kind, 4)


@lru_cache(maxsize=4096)
def parse(formula: str) -> Node:
    source = " ".join(formula.split())
    try:
        return _converted(ast.parse(source, mode="eval").body, source)
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise FormulaError(f"не удалось разобрать формулу «{source[:200]}»: проверьте скобки и знаки") from None


def _converted(node: ast.expr, source: str) -> Node:
    written = ast.get_source_segment(source, node) or ""
    match node:
        case ast.Constant() if written.replace(".", "", 1).isdigit():
            return Node(NUMBER, written)
        case ast.Name(name):
            return Node(SYMBOL, name)
        case ast.Attribute(ast.Name(name), key):
            return Node(SYMBOL, f"{name}.{key}")
        case ast.Call(ast.Name(name), args, []):
            return Node(CALL, name, tuple(_converted(arg, source) for arg in args))
        case ast.BinOp(left, op, right) | ast.Compare(left, [op], [right]) if type(op) in _OPERATORS:
            return Node(_OPERATORS[type(op)], "", (_converted(left, source), _converted(right, source)))
        case ast.BoolOp(joiner, [first, *others]):
            tree = _converted(first, source)
            for other in others:
                tree = Node(_OPERATORS[type(joiner)], "", (tree, _converted(other, source)))
            return tree
    raise FormulaError(
        f"в формуле нельзя писать «{written}»: разрешены числа с точкой, имена, функции, + - * /, сравнения, and и or"
    )


def source_of(tree: Node) -> str:
    """Text that parses back to the same tree."""
    if tree.kind in (NUMBER, SYMBOL):
        return tree.text
    if tree.kind == CALL:
        return f"{tree.text}({', '.join(map(source_of, tree.args))})"
    left, right = tree.args
    left_bare = left.binding >= tree.binding and not (left.kind in COMPARISONS and tree.kind in COMPARISONS)
    first = source_of(left) if left_bare else f"({source_of(left)})"
    second = source_of(right) if right.binding > tree.binding else f"({source_of(right)})"
    return f"{first} {tree.kind} {second}"


def walk(tree: Node) -> Iterator[Node]:
    yield tree
    for arg in tree.args:
        yield from walk(arg)


@lru_cache(maxsize=4096)
def symbols_in(formula: str) -> tuple[str, ...]:
    """Each symbol of a formula once, in reading order."""
    return tuple(dict.fromkeys(node.text for node in walk(parse(formula)) if node.kind == SYMBOL)) if formula else ()


def addends(tree: Node) -> list[Node]:
    """The terms of a sum; any other tree is its own single term."""
    return [term for arg in tree.args for term in addends(arg)] if tree.kind == "+" else [tree]
