"""What to generate: a size and the options, checked against each other once."""

from dataclasses import dataclass
from typing import Literal, TypeAlias, get_args

from wcgref.census.classes import MAX_N
from wcgref.engines.choice import Engine, Kernel
from wcgref.errors import ArgumentError, check_choice, integer
from wcgref.graphs.simple import MAX_EDGES, MAX_VERTICES, pair_count

Method: TypeAlias = Literal["separator", "two-pair", "peripheral", "chordal", "uniform", "walk"]
Rule: TypeAlias = Literal["exact", "repaired", "published"]
Proposals: TypeAlias = Literal["uniform", "uniform-near", "local"]

METHODS: tuple[Method, ...] = get_args(Method)
RULES: tuple[Rule, ...] = get_args(Rule)

MAX_WALKED = 64
MAX_TABLE_SIDE = 100_000

_MAX_VERTICES_OF = {"uniform": MAX_N, "peripheral": 2_000}
_KERNEL_OF: dict[Proposals, Kernel] = {
    "uniform": "generators.proposals",
    "uniform-near": "generators.near_pairs",
    "local": "generators.proposals_local",
}


@dataclass(frozen=True)
class Recipe:
    n: int
    m: int
    method: Method = "separator"
    rule: Rule = "exact"
    proposals: Proposals = "uniform"
    engine: Engine = "auto"
    complement: bool = False
    sweeps: int | None = None

    def __post_init__(self) -> None:
        object.__setattr__(self, "n", integer("n", self.n, 0, MAX_VERTICES))
        most = min(pair_count(self.n), MAX_EDGES)
        object.__setattr__(self, "m", integer(f"with n = {self.n}, m", self.m, 0, most))
        check_choice("method", self.method, METHODS)
        check_choice("rule", self.rule, RULES)
        check_choice("proposals", self.proposals, get_args(Proposals))
        check_choice("engine", self.engine, get_args(Engine))
        if self.sweeps is not None:
            object.__setattr__(self, "sweeps", integer("sweeps", self.sweeps, 1, 10**12))
        self._check_options_apply()
        self._check_size_suits_method()

    @property
    def edges_to_build(self) -> int:
        """How many edges the method itself makes, before any complement is taken."""
        return pair_count(self.n) - self.m if self.complement else self.m

    @property
    def kernel(self) -> Kernel | None:
        """What the compiled engine has for it."""
        if self.method == "separator" and self.rule == "exact":
            return _KERNEL_OF[self.proposals]
        return "generators.walk" if self.method == "walk" else None

    @property
    def sweeps_to_walk(self) -> int:
        """Seeds depend on the default, so it stays. docs/open-problem.md shows its margin."""
        return self.sweeps or (1024 if self.n <= 50 else 4096)

    def _check_options_apply(self) -> None:
        if self.method != "separator":
            if self.rule != "exact":
                raise _separator_only("rule", self.method)
            if self.proposals != "uniform":
                raise _separator_only("proposals", self.method)
        if self.method != "walk" and self.sweeps is not None:
            raise ArgumentError(
                f"the sweeps option belongs to the walk, and has no meaning for {self.method}"
            )
        if self.engine == "compiled" and not self.kernel:
            raise ArgumentError(
                "the compiled engine runs only the walk, and the separator method's exact rule"
            )

    def _check_size_suits_method(self) -> None:
        if self.method == "walk":
            check_walkable(self.n)
        if self.edges_to_build > MAX_EDGES:
            raise ArgumentError(
                f"the complement would have {self.edges_to_build} edges; the limit is {MAX_EDGES}"
            )
        if self.n > (limit := _MAX_VERTICES_OF.get(self.method, MAX_VERTICES)):
            raise ArgumentError(
                f"the {self.method} method goes up to n = {limit}, got n = {self.n}; "
                "the separator method goes further"
            )
        inserts = self.method == "separator" and self.edges_to_build >= self.n
        if inserts and self.proposals == "uniform" and self.n > MAX_TABLE_SIDE:
            raise ArgumentError(
                f"uniform proposals keep an n×n table and go up to n = {MAX_TABLE_SIDE}, "
                f"got n = {self.n}; use --proposals uniform-near, which has the same law, "
                "or --proposals local, which has another"
            )


def check_walkable(n: int) -> int:
    if (n := integer("n", n, 0)) > MAX_WALKED:
        raise ArgumentError(
            f"the walk goes up to n = {MAX_WALKED}, got n = {n}: above that it is not known to mix"
        )
    return n


def recipe_from_options(
    n: int,
    m: int,
    method: Method,
    rule: Rule | None,
    proposals: Proposals | None,
    engine: Engine,
    complement: bool,
    sweeps: int | None = None,
) -> Recipe:
    """Where it is known that an option was given, even its default value must have a meaning."""
    for option, value in (("rule", rule), ("proposals", proposals)):
        if value is not None and method != "separator":
            raise _separator_only(option, method)
    return Recipe(n, m, method, rule or "exact", proposals or "uniform", engine, complement, sweeps)


def _separator_only(option: str, method: Method) -> ArgumentError:
    return ArgumentError(
        f"the {option} option belongs to the separator method, and has no meaning for {method}"
    )
