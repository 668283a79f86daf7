"""The solver in branch_and_reduce.c, changed by one token at a time, and who exposes each."""

import random
import re
import subprocess
import tempfile
from collections import Counter
from functools import cache
from itertools import combinations
from pathlib import Path

from wcgref.conformance.requests.random_vectors import random_vectors
from wcgref.conformance.requests.vectors import load_vectors

SOURCE = Path(__file__).with_name("branch_and_reduce.c").read_text()
WITHOUT_THE_SECOND_BRANCH = SOURCE.replace("if (beat >= bound) return best;", "return best;")
SWAPS = {
    "<": ["<="], "<=": ["<"], ">": [">="], ">=": [">"], "==": ["!=", "<=", ">="], "!=": ["=="],
    "&": ["|"], "|": ["&"], "&=": ["="], "|=": ["="], "&&": ["||"], "||": ["&&"], "-": ["+"],
    "~": [""], "!": [""], "0": ["1"], "1": ["0", "2"], "2": ["1", "3"], "3": ["2", "4"],
    "u": ["v"], "v": ["u"], "a": ["b"], "b": ["a"], "near": ["closed"], "closed": ["near"],
    "inner": ["outer"], "outer": ["inner"],
}  # fmt: skip
TOKEN = re.compile(r"/\*.*?\*/|\w+|->|\+\+|[-+<>=!&|]=|&&|\|\||\S", re.S)


def changed_sources():
    """Some do not compile."""
    for token in TOKEN.finditer(
        SOURCE, SOURCE.index("/* CHANGES BEGIN"), SOURCE.index("CHANGES END")
    ):
        for other in SWAPS.get(token[0], ()):
            yield SOURCE[: token.start()] + other + SOURCE[token.end() :]


def compiled(source, path):
    command = ["cc", "-O1", "-w", "-x", "c", "-o", path, "-"]
    return not subprocess.run(command, input=source, text=True, capture_output=True).returncode


class Exam:
    """Graphs as (n, edges, optimum). The replies are judged here, by the definition."""

    def __init__(self, graphs):
        self.graphs = [(n, set(edges), optimum) for n, edges, optimum in graphs if n <= 128]
        self._requests = tempfile.NamedTemporaryFile("w")  # noqa: SIM115 (it lives as long as this)
        for n, edges, _ in self.graphs:
            print(
                "independent-set",
                n,
                len(edges),
                *(v for e in edges for v in e),
                file=self._requests,
            )
        self._requests.flush()

    def verdicts(self, program):
        """Whether each is answered rightly, up to a crash or two seconds without an answer."""
        with Path(self._requests.name).open() as requests:
            pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL, "text": True}
            process = subprocess.Popen([program], stdin=requests, **pipes)
        with process:
            try:
                for n, edges, optimum in self.graphs:
                    line = process.stdout.readline()
                    chosen = list(map(int, line.split()[1:]))
                    pairs = ((u, v) for u in chosen for v in chosen)
                    is_a_set = line and all(v < n for v in chosen) and edges.isdisjoint(pairs)
                    yield bool(is_a_set) and len(chosen) == optimum
            finally:
                process.kill()

    def exposes(self, program):
        return not all(self.verdicts(program))

    def branched(self, program):
        """On how many graphs it takes a second branch."""
        requests = Path(self._requests.name).read_text()
        done = subprocess.run([program], input=requests, text=True, capture_output=True, check=True)
        return sum(count != "0" for count in done.stderr.split())


@cache
def edition(number, random=0):
    vectors = load_vectors(["independent-set"], number)
    vectors += random_vectors(["independent-set"], 1, random, None, number)
    return Exam((v.request.n, v.request.edges, v.expected) for v in vectors)


@cache
def plain_random():
    """G(n, p), 1,400 on up to 25 vertices and 400 on up to 60. Cliquer gives the optima."""
    rng, graphs = random.Random(1), []
    for n in sorted(rng.randint(*((1, 25) if i < 1400 else (26, 60))) for i in range(1800)):
        p, pairs = rng.random(), list(combinations(range(n), 2))
        edges = {pair for pair in pairs if rng.random() < p}
        others = [f"e {u + 1} {v + 1}\n" for u, v in pairs if (u, v) not in edges]
        dimacs = f"p edge {n} {len(others)}\n" + "".join(others)
        said = subprocess.check_output(["cliquer", "-q", "-q", "-u", "-"], input=dimacs, text=True)
        graphs.append((n, edges, int(re.search(r"size=(\d+)", said)[1])))
    return Exam(graphs)


def exams(random=0):
    more = {f"edition 5, with {random:,} random requests": edition(5, random)} if random else {}
    return {"edition 3": edition(3), "edition 4": edition(4), **more, "G(n, p)": plain_random()}


def exposed(every=1, random=0):
    """How many changes compile, how many any of the sources exposes, and how many each does."""
    counts = Counter()
    with tempfile.TemporaryDirectory() as folder:
        program = f"{folder}/solver"
        for source in list(changed_sources())[::every]:
            if compiled(source, program):
                names = [name for name, exam in exams(random).items() if exam.exposes(program)]
                counts.update(["changes", *["harmful"] * bool(names), *names])
    return counts
