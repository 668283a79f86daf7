"""How often what a real program prints before a failure stops a shrink early."""

import subprocess
import tempfile
from itertools import islice
from pathlib import Path

from timing import WCGREF, table

import wcgref

_PROGRAMS = {
    "clq": ["cliquer", "cliquer -a -u", "nauty-dimacs2g"],
    "g6": [
        "nauty-countg --nedDkh",
        "nauty-showg",
        "nauty-listg -d",
        "nauty-labelg",
        "nauty-planarg -v",
        "nauty-hamheuristic -v",
        "nauty-vcolg -u -m2 -e1",
    ],
}
_HAS_A_HUB = {
    "clq": """sed -n 's/^e //p' "$0" | tr ' ' '\\n' | sort | uniq -c | awk '$1 > 3' | grep -q .""",
    "g6": 'nauty-pickg -q -D4: "$0" 2> /dev/null | grep -q .',
}


def chatter():
    """The failure comes after the program, on any vertex of degree 4. So 4 edges are enough."""

    def row(ending, program, folder):
        fails = f'{program} "$0"; if {_HAS_A_HUB[ending]}; then echo "not a cover"; exit 1; fi'
        graphs = (g for g in wcgref.assorted_graphs(20, 999, 1) if g.maxdegree() > 3)
        early = []
        for graph in islice(graphs, 10):
            wcgref.write_graphs(graph, Path(folder, f"in.{ending}"))
            shrink = [*WCGREF, "shrink", f"in.{ending}", "-o", "out.g6", "--", "sh", "-c", fails]
            said = subprocess.run(shrink, cwd=folder, capture_output=True, text=True, check=True)
            result = next(wcgref.read_graphs(Path(folder, "out.g6")))
            assert result.maxdegree() > 3
            if (result.vcount(), result.ecount()) != (5, 4):
                early.append((result.ecount(), "--match" in said.stderr))
        most = max(early)[0] if early else ""
        return f"`{program}`", len(early), most, sum(is_told for _, is_told in early)

    header = ["program", "stops early", "most edges then", "`--match` is named"]
    with tempfile.TemporaryDirectory() as folder:
        jobs = [(ending, one) for ending, programs in _PROGRAMS.items() for one in programs]
        table("Of 10 graphs", header, (row(*job, folder) for job in jobs))
