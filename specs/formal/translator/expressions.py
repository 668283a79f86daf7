"""Expressions, with their types. Whatever may raise becomes a step, in Python's own order."""

import ast
import builtins
from collections.abc import Callable
from typing import NoReturn, TypeAlias

from translator.package import RefusedError, Source

Type: TypeAlias = "str | tuple[Type, ...]"
"""A word, ("list", item) or ("pair", first, second)."""
Typed: TypeAlias = tuple[str, Type]
Scope: TypeAlias = dict[str, Type]
Signature: TypeAlias = tuple[list[Type], Type]

INTS: Type = ("list", "int")

_ON_TWO: dict[tuple[Type, type, Type], Typed] = {
    ("int", ast.Add, "int"): ("({} + {})", "int"),
    ("int", ast.Sub, "int"): ("({} - {})", "int"),
    ("int", ast.Eq, "int"): ("({} =? {})", "bool"),
    ("int", ast.Lt, "int"): ("({} <? {})", "bool"),
    ("int", ast.LtE, "int"): ("({} <=? {})", "bool"),
    ("int", ast.GtE, "int"): ("({1} <=? {0})", "bool"),
    ("int", ast.In, "set"): ("(has {1} {0})", "bool"),
    ("int", ast.In, "dict"): ("(has (keys {1}) {0})", "bool"),
    ("str", ast.Eq, "str"): ("(String.eqb {} {})", "bool"),
    ("str", ast.In, ("list", "str")): ("(existsb (String.eqb {}) {})", "bool"),
    ("set", ast.BitAnd, "set"): ("(intersection {} {})", "set"),
    ("set", ast.BitOr, "set"): ("({} ++ {})", "set"),
    ("set", ast.Sub, "set"): ("(difference {} {})", "set"),
    ("set", ast.LtE, "set"): ("(subset {} {})", "bool"),
    ("set", ast.Eq, "set"): ("(same_set {} {})", "bool"),
    ("dict", ast.Eq, "dict"): ("(same_dict {} {})", "bool"),
}
_NEGATIONS: dict[type, type] = {ast.NotEq: ast.Eq, ast.NotIn: ast.In}
_BUILT_IN: dict[tuple[Type, ...], Typed] = {
    ("set",): ("[]", "set"),
    ("set", INTS): ("{}", "set"),
    ("set", "set"): ("{}", "set"),
    ("set", "dict"): ("(keys {})", "set"),
    ("len", "set"): ("(size {})", "int"),
    ("len", "dict"): ("(len {})", "int"),
    ("len", INTS): ("(len {})", "int"),
    ("len", ("list", INTS)): ("(len {})", "int"),
    ("len", ("list", ("list", INTS))): ("(len {})", "int"),
    ("sum", INTS): ("(sum {})", "int"),
    ("range", "int"): ("(range 0 {})", INTS),
    ("range", "int", "int"): ("(range {} {})", INTS),
}


class Expressions:
    """In one function. A Python name x is x' in Coq, so it cannot capture any other."""

    def __init__(self, source: Source, signature: Callable[[str], Signature | None]) -> None:
        self.source, self._signature = source, signature
        self.mutable: set[str] = set()
        """The variables that are changed in place, and so may have no second name."""
        self._steps: list[str] = []
        self._count = 0

    def refuse(self, node: ast.AST, why: str = "") -> NoReturn:
        what = ast.unparse(node).partition("\n")[0]
        raise RefusedError(self.source.path, node, f"{what} ({why})" if why else what)

    def fresh(self, stem: str) -> str:
        self._count += 1
        return f"{stem}{self._count}"

    def step(self, run: str) -> str:
        self._steps.append(f"{(name := self.fresh('t'))} <- {run} ;; ")
        return name

    def let(self, pattern: str, term: str) -> None:
        self._steps.append(f"let {pattern} := {term} in ")

    def apart(self, last: Callable[[], str]) -> str:
        """The steps that ``last`` makes, and then its result, as a run of their own."""
        outer, self._steps = self._steps, []
        run = last()
        steps, self._steps = self._steps, outer
        return f"({''.join(steps)}{run})"

    def pure(self, node: ast.expr, scope: Scope) -> str:
        """An integer that takes no step."""
        before, term = len(self._steps), self.of_type("int", node, scope)
        return term if len(self._steps) == before else self.refuse(node, "it could raise")

    def of_type(self, wanted: Type, node: ast.expr, scope: Scope, kept: bool = False) -> str:
        term, found = self.value(node, scope, kept)
        return term if found == wanted else self.refuse(node, f"{found} in place of {wanted}")

    def test(self, node: ast.expr, scope: Scope) -> str:
        term, found = self.value(node, scope, False)
        if found not in ("bool", "set") and found[0] != "list":
            self.refuse(node, f"the truth of {found}")
        return term if found == "bool" else f"(nonempty {term})"

    def items(self, node: ast.expr, scope: Scope) -> Typed:
        """What a loop goes through, and the type of one item."""
        match self.value(node, scope, True):
            case term, "set":
                return self.step(f"iterate {term}"), "int"
            case term, "dict":
                return f"(keys {term})", "int"
            case term, "edges":
                return term, INTS
            case term, ("list", item):
                return term, item
        return self.refuse(node)

    def declare(self, node: ast.expr, found: Type, scope: Scope, is_new: bool) -> str:
        if not isinstance(node, ast.Name) or not node.id.isascii() or node.id == "_":
            self.refuse(node)
        if node.id in self.source.visible or hasattr(builtins, node.id):
            self.refuse(node, "it hides another name")
        if (
            found == "edges"
            or (is_new and node.id in scope)
            or scope.setdefault(node.id, found) != found
        ):
            self.refuse(node, "it has another meaning here")
        return f"{node.id}'"

    def value(self, node: ast.expr, scope: Scope, kept: bool) -> Typed:
        """``kept`` says that the object itself may outlive the expression."""
        match node:
            case ast.Constant(bool(truth)):
                return str(truth).lower(), "bool"
            case ast.Constant(int(number)):
                return str(number), "int"
            case ast.UnaryOp(ast.USub(), operand):
                return f"(- {self.of_type('int', operand, scope)})", "int"
            case ast.Constant(str(text)) if text.isascii() and text.isalpha():
                return f'"{text}"%string', "str"
            case ast.Name(name) if name in scope:
                if kept and name in self.mutable:
                    self.refuse(node, "a second name for an object that changes")
                if (found := scope[name]) == "edges":
                    scope[name] = "spent"  # It may be an iterator, which is empty the second time.
                if found != "spent":
                    return f"{name}'", found
            case ast.UnaryOp(ast.Not(), operand):
                return f"(negb {self.test(operand, scope)})", "bool"
            case ast.BoolOp(operator, [first, *others]):
                term = self.of_type("bool", first, scope)
                for other in others:
                    then, found = self._lazily(other, scope)
                    if found != "bool":
                        self.refuse(other, f"{found} in place of bool")
                    is_and = isinstance(operator, ast.And)
                    yes, no = (then, "Return false") if is_and else ("Return true", then)
                    term = self.step(f"(if {term} then {yes} else {no})")
                return term, "bool"
            case ast.IfExp(condition, first, second):
                term = self.test(condition, scope)
                (yes, found), (no, same) = self._lazily(first, scope), self._lazily(second, scope)
                if found == same:
                    return self.step(f"(if {term} then {yes} else {no})"), found
            case ast.BinOp(left, ast.Mod(), right):
                a, b = (self.of_type("int", side, scope) for side in (left, right))
                return self.step(f"modulo {a} {b}"), "int"
            case ast.BinOp(left, op, right) | ast.Compare(left, [op], [right]):
                (a, first_type), (b, second_type) = (
                    self.value(x, scope, False) for x in (left, right)
                )
                if known := _ON_TWO.get(
                    (first_type, _NEGATIONS.get(type(op), type(op)), second_type)
                ):
                    term = known[0].format(a, b)
                    return f"(negb {term})" if type(op) in _NEGATIONS else term, known[1]
            case ast.Subscript(whole, position):
                term, found = self.value(whole, scope, kept)
                where = self.of_type("int", position, scope)
                if found == "dict":
                    return self.step(f"get {term} {where}"), "set"
                if found[0] == "list":
                    return self.step(f"index {term} {where}"), found[1]
            case ast.Set(members):
                return f"[{'; '.join(self.of_type('int', x, scope) for x in members)}]", "set"
            case ast.Tuple([ast.Starred(start), last]):
                term = self.of_type(INTS, start, scope)
                return f"({term} ++ [{self.of_type('int', last, scope)}])", INTS
            case ast.Tuple(members) | ast.List(members):
                parts = [self.value(member, scope, True) for member in members]
                if any(found == "edges" for _, found in parts):
                    self.refuse(node, "a second name for an iterator")
                for item in ("int", "str"):
                    if all(found == item for _, found in parts):
                        return f"[{'; '.join(term for term, _ in parts)}]", ("list", item)
                if isinstance(node, ast.Tuple) and len(parts) == 2:
                    return f"({parts[0][0]}, {parts[1][0]})", ("pair", parts[0][1], parts[1][1])
            case ast.ListComp(element, [clause]):
                items, name, body, found = self._each(clause, element, scope)
                return self.step(f"each {items} (fun {name} => {body})"), ("list", found)
            case ast.DictComp(key, row, [clause]) if ast.unparse(key) == ast.unparse(clause.target):
                source = ast.unparse(clause.iter)
                is_range = (
                    isinstance(clause.iter, ast.Call) and ast.unparse(clause.iter.func) == "range"
                )
                items, name, body, found = self._each(clause, row, scope)
                has_distinct_keys = is_range or scope.get(source) in ("dict", "set")
                if found == "set" and has_distinct_keys:
                    entry = f"(fun {name} => row <- {body} ;; Return ({name}, row))"
                    return self.step(f"each {items} {entry}"), "dict"
            case ast.Call():
                return self._call(node, scope)
        return self.refuse(node)

    def _lazily(self, node: ast.expr, scope: Scope) -> Typed:
        """An expression that may be left out, or repeated, as a run of its own."""
        outer, self._steps = self._steps, []
        term, found = self.value(node, scope, True)
        steps, self._steps = self._steps, outer
        return f"({''.join(steps)}Return {term})", found

    def _each(
        self, clause: ast.comprehension, element: ast.expr, scope: Scope
    ) -> tuple[str, str, str, Type]:
        if clause.ifs or clause.is_async:
            self.refuse(element, "its comprehension")
        (items, item), inner = self.items(clause.iter, scope), repeated(scope)
        name = self.declare(clause.target, item, inner, True)
        return items, name, *self._lazily(element, inner)

    def _call(self, node: ast.Call, scope: Scope) -> Typed:
        match node.func, node.args, list(map(ast.unparse, node.keywords)):
            case ast.Name("all"), [ast.GeneratorExp(element, [clause])], []:
                items, name, body, found = self._each(clause, element, scope)
                if found == "bool":
                    return self.step(f"all_of {items} (fun {name} => {body})"), "bool"
            case ast.Name("sorted"), [members], ["reverse=True"]:
                return f"(rev (sorted {self.of_type('set', members, scope)}))", INTS
            case ast.Name("min"), [members], []:
                return self.step(f"least {self.of_type('set', members, scope)}"), "int"
            case ast.Attribute(first, "isdisjoint"), [second], []:
                a, b = (self.of_type("set", side, scope) for side in (first, second))
                return f"(disjoint {a} {b})", "bool"
            case ast.Name("Obstruction" as name), [kind, cycle], [] if name in self.source.visible:
                a, b = self.of_type("str", kind, scope), self.of_type(INTS, cycle, scope, True)
                return f"(Some ({a}, {b}))", "obstruction"
            case ast.Name(name), arguments, [] if name in self.source.visible:
                parameters, result = self._signature(name) or self.refuse(node)
                if len(parameters) == len(arguments):
                    # A function changes no argument, so only its result can keep one.
                    given = zip(parameters, arguments, strict=True)
                    terms = [self.of_type(t, x, scope, result != "bool") for t, x in given]
                    return self.step(" ".join([f"{name}'", *terms])), result
            case ast.Name(name), arguments, []:
                parts = [self.value(argument, scope, False) for argument in arguments]
                if known := _BUILT_IN.get((name, *(found for _, found in parts))):
                    return known[0].format(*(term for term, _ in parts)), known[1]
        return self.refuse(node)


def repeated(scope: Scope) -> Scope:
    """The scope of code that may run more than once, where no iterator can be read."""
    return {name: "spent" if found == "edges" else found for name, found in scope.items()}
