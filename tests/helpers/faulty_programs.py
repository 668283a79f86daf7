"""Small programs, each with a real fault on a vertex of degree 4, and a like one on few edges.

    python tests/helpers/faulty_programs.py

runs each through its real toolchain, and writes what it printed to tests/shrinking/outputs.json.
That needs cc, c++, a JDK, Go, Rust, Node, Perl and Python 3.13. Each reads a DIMACS file.
"""

import json
import re
import subprocess
import sys
import tempfile
from pathlib import Path

OUTPUTS = Path(__file__).parents[1] / "shrinking" / "outputs.json"
GRAPHS = {
    "hub": [(1, v) for v in range(2, 6)],
    "larger hub": [(2, 3), (3, 4), *((9, v) for v in range(2, 9))],
    "few edges": [(1, 2)],
}

_PYTHON = """
import sys
ends = [end for line in open(sys.argv[1]) if line[0] == "e" for end in line.split()[1:]]
m, most = len(ends) // 2, max(map(ends.count, ends), default=0)
%s
if __name__ == "__main__":
    %s
"""
_TWO_FAULTS = """
def solve(_=None):
    if 0 < m < 3:
        [][m]
    if most > 3:
        [][most]
"""
_C = r"""
#include <assert.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
%s
int main(int count, char **arguments) {
    FILE *file = fopen(arguments[1], "r");
    int n, m, u, v, degree[999] = {0}, most = 0;
    char *room = (char *) malloc(3);
    fscanf(file, "p edge %%d %%d ", &n, &m);
    while (fscanf(file, "e %%d %%d ", &u, &v) == 2) degree[u]++, degree[v]++;
    for (v = 1; v <= n; v++) most = degree[v] > most ? degree[v] : most;
    if (0 < m && m < 3) %s;
    if (most > 3) %s;
    free(room);
}
"""
_JAVA = """
import java.nio.file.*;
import java.util.*;
public class Main {
    static void solve(int m, int most) {
        if (0 < m && m < 3) new ArrayList<Integer>().get(m);
        if (most > 3) new ArrayList<Integer>().get(most);
    }
    public static void main(String[] arguments) throws Exception {
        int[] degree = new int[999];
        int m = 0, most = 0;
        for (String line : Files.readAllLines(Path.of(arguments[0]))) {
            if (!line.startsWith("e")) continue;
            m++;
            for (String end : line.substring(2).split(" "))
                most = Math.max(most, ++degree[Integer.parseInt(end)]);
        }
        %s
    }
}
"""
_GO = """
package main
import ("os"; "strings")
func main() {
    text, _ := os.ReadFile(os.Args[1])
    degree, m, most, room := map[string]int{}, 0, 0, []int{}
    for _, line := range strings.Split(string(text), "\\n") {
        if !strings.HasPrefix(line, "e") { continue }
        m++
        for _, end := range strings.Fields(line)[1:] {
            if degree[end]++; degree[end] > most { most = degree[end] }
        }
    }
    if 0 < m && m < 3 { room[m] = 1 }
    if most > 3 { room[most] = 1 }
}
"""
_RUST = """
fn main() {
    let text = std::fs::read_to_string(std::env::args().nth(1).unwrap()).unwrap();
    let lines = text.lines().filter(|line| line.starts_with('e'));
    let ends: Vec<&str> = lines.flat_map(|line| line.split(' ').skip(1)).collect();
    let degrees = ends.iter().map(|a| ends.iter().filter(|b| a == *b).count());
    let (m, most) = (ends.len() / 2, degrees.max().unwrap_or(0));
    if 0 < m && m < 3 { assert_eq!(m, 0); }
    if most > 3 { assert_eq!(most, 0); }
}
"""
_NODE = """
const assert = require("assert"), text = require("fs").readFileSync(process.argv[2], "utf8");
const ends = text.split("\\n").filter(l => l[0] == "e").flatMap(l => l.split(" ").slice(1));
const m = ends.length / 2, most = Math.max(0, ...ends.map(a => ends.filter(b => a == b).length));
if (0 < m && m < 3) assert.strictEqual(m, 0);
if (most > 3) assert.strictEqual(most, 0);
"""
_PERL = """
while (<>) { next unless /^e (\\d+) (\\d+)/; $m++; $degree{$_}++ for $1, $2 }
die "cannot go on" if 0 < $m && $m < 3;
die "cannot go on" if grep { $_ > 3 } values %degree;
"""


def _python(main, more=_TWO_FAULTS):
    return "main.py", _PYTHON % (more, main), "", f"{sys.executable} main.py"


def _c(flags, shallow, real, top="", compiler="cc"):
    name = "main.c" if compiler == "cc" else "main.cpp"
    return name, _C % (top, shallow, real), f"{compiler} -w {flags} -o main {name}", "./main"


def _java(main):
    return "Main.java", _JAVA % main, "javac Main.java", "java -XX:TieredStopAtLevel=1 Main"


def _rust(run):
    return "main.rs", _RUST, "rustc -g main.rs", run


_MEMSETS = "memset(room, 0, m + 3)", "memset(room, 0, most)"
_WORDS = 'sys.exit("too few edges" if 0 < m < 3 else "a hub" if most > 3 else 0)'
# The name of the source, its text, how it is built, and how it is run.
PROGRAMS = {
    "Python, raise from": _python(
        "try: solve()\n    except IndexError as error: raise RuntimeError('failed') from error"
    ),
    "Python, a pool": _python(
        "import multiprocessing\n    with multiprocessing.Pool(2) as p: p.map(solve, [1, 2])"
    ),
    "Python, futures": _python(
        "from concurrent.futures import ThreadPoolExecutor as Pool\n"
        "    with Pool(2) as p: f = p.submit(solve); most == 4 and f.exception(); f.result()"
    ),
    "Python, in colour": (*_python("solve()")[:3], "env PYTHON_COLORS=1 python3.13 main.py"),
    "Python, deep in a recursion": _python(
        "down(m)", _TWO_FAULTS + "def down(k):\n    return down(k - 1) if k else solve()"
    ),
    "Python, two endless recursions": _python(
        "0 < m < 3 and a(); most > 3 and b(m)",
        "def a():\n    a()\ndef b(k):\n    sorted([k], key=lambda x: x) and b(k)",
    ),
    "Python, after a harmless line": _python(
        "print('assertions are on; a failed one aborts', file=sys.stderr); solve()"
    ),
    "Python, words after a harmless line": _python(
        f"print('assertions are on; a failed one aborts', file=sys.stderr); {_WORDS}", ""
    ),
    "Python, words after a harmless line with a place": _python(
        f"print('main.py:3: a failed assertion aborts', file=sys.stderr); {_WORDS}", ""
    ),
    "Python, words after a warning": _python(
        f"import warnings; m > 4 and warnings.warn('slow'); {_WORDS}", ""
    ),
    "Python, words after a log": _python(
        "import logging; logging.basicConfig(format='%(filename)s:%(lineno)d %(message)s')\n"
        f"    logging.critical('starting'); {_WORDS}",
        "",
    ),
    "C, assertions": _c("", "assert(!m)", "assert(!m)"),
    "C, memset under ASan": _c("-g -fsanitize=address", *_MEMSETS),
    "C, the same with no debugging information": _c("-fsanitize=address", *_MEMSETS),
    "C, UBSan": _c("-g -fsanitize=undefined", "u = 1 << (m + 40)", "u = 1 << (most + 40)"),
    "C++, two types thrown": _c(
        "",
        'throw std::length_error("bad")',
        'throw std::out_of_range("bad")',
        "#include <stdexcept>",
        "c++",
    ),
    "Java, inside the JDK": _java("solve(m, most);"),
    "Java, caused by": _java(
        'try { solve(m, most); } catch (Exception e) { throw new RuntimeException("failed", e); }'
    ),
    "Go": ("main.go", _GO, "go build -o main main.go", "./main"),
    "Go, a panic whose words vary": (
        "main.go",
        re.sub(r"room\[(\w+)\] = 1", r'_ = room; panic(strings.Repeat("ab c", \1))', _GO),
        "go build -o main main.go",
        "./main",
    ),
    "Rust": _rust("env RUST_BACKTRACE=0 ./main"),
    "Rust, with a backtrace": _rust("env RUST_BACKTRACE=1 ./main"),
    "Node": ("main.js", _NODE, "", "node main.js"),
    "Node, in colour": ("main.js", _NODE, "", "env FORCE_COLOR=1 node main.js"),
    "Perl": ("main.pl", _PERL, "", "perl main.pl"),
}


def built(name, folder="."):
    """The command that runs it from that folder."""
    file, source, build, run = PROGRAMS[name]
    Path(folder, file).write_text(source)
    subprocess.run(build or "true", shell=True, cwd=folder, check=True)
    return run.split()


def _outputs(name):
    with tempfile.TemporaryDirectory() as folder:
        command = built(name, folder)
        for graph, edges in GRAPHS.items():
            rows = [
                f"p edge {max(map(max, edges))} {len(edges)}",
                *(f"e {u} {v}" for u, v in edges),
            ]
            Path(folder, "in.clq").write_text("\n".join([*rows, ""]))
            done = subprocess.run([*command, "in.clq"], cwd=folder, capture_output=True, text=True)
            text = done.stderr.replace(folder, "/build").replace(sys.base_prefix, "/usr")
            text = text.replace(sys.prefix, "/usr").partition("Shadow bytes")[0]
            yield (
                graph,
                {"status": done.returncode, "stderr": re.sub(r"/root|/home/\w+", "~", text)},
            )


if __name__ == "__main__":
    OUTPUTS.write_text(json.dumps({n: dict(_outputs(n)) for n in PROGRAMS}, indent=1) + "\n")
