import java.util.HashMap;
import java.util.Map;
import java.util.Scanner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.alg.clique.PivotBronKerboschCliqueFinder;
import org.jgrapht.alg.color.BrownBacktrackColoring;
import org.jgrapht.alg.color.ChordalGraphColoring;
import org.jgrapht.alg.cycle.WeakChordalityInspector;
import org.jgrapht.alg.vertexcover.RecursiveExactVCImpl;
import org.jgrapht.generate.ComplementGraphGenerator;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/**
 * JGraphT's recogniser and exact solvers, speaking the conformance protocol.
 *
 * <p>wcgref conform -- java -cp /usr/share/java/jgrapht-core.jar specs/adapters/JGraphTAdapter.java
 *
 * <p>Add --solvers for the solvers. An exception ends the process; the runner reports it and starts
 * a new one.
 */
public class JGraphTAdapter {
    /** Above these sizes the exponential searches can take minutes, so the request is skipped. */
    static final int MOST_BACKTRACKED = 14, MOST_COVERED = 70;

    public static void main(String[] arguments) {
        Scanner lines = new Scanner(System.in);
        while (lines.hasNextLine()) {
            Scanner in = new Scanner(lines.nextLine());
            System.out.println(reply(in.next(), in));
            System.out.flush();
        }
    }

    static String reply(String operation, Scanner in) {
        switch (operation) {
            case "recognize":
                return verdict(read(in));
            case "insert":
            case "delete":
                Integer u = in.nextInt(), v = in.nextInt();
                var graph = read(in);
                if (graph.removeEdge(u, v) == null) graph.addEdge(u, v);
                return verdict(graph);
            case "clique":
                var cliques = new PivotBronKerboschCliqueFinder<>(read(in)).maximumIterator();
                return cliques.hasNext() ? line("set", cliques.next().stream()) : "set";
            case "independent-set":
            case "weighted-independent-set":
                return outsideACover(read(in), in);
            case "weighted-clique":
                return outsideACover(complement(read(in)), in);
            case "coloring":
                return colours(read(in));
            case "clique-cover":
                return colours(complement(read(in)));
            default:
                return "skip";
        }
    }

    static Graph<Integer, DefaultEdge> read(Scanner in) {
        Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
        for (int x = 0, n = in.nextInt(); x < n; x++) graph.addVertex(x);
        for (int m = in.nextInt(); m > 0; m--) graph.addEdge(in.nextInt(), in.nextInt());
        return graph;
    }

    static Graph<Integer, DefaultEdge> complement(Graph<Integer, DefaultEdge> graph) {
        Graph<Integer, DefaultEdge> other = new SimpleGraph<>(DefaultEdge.class);
        new ComplementGraphGenerator<>(graph).generateGraph(other);
        return other;
    }

    static String verdict(Graph<Integer, DefaultEdge> graph) {
        var inspector = new WeakChordalityInspector<>(graph);
        if (inspector.isWeaklyChordal()) return "yes";
        // The certificate is a closed walk, which names its first vertex twice.
        return line("no", inspector.getCertificate().getVertexList().stream().distinct());
    }

    /** The weights, if there are any, are what is left of the request. */
    static String outsideACover(Graph<Integer, DefaultEdge> graph, Scanner in) {
        if (graph.vertexSet().size() > MOST_COVERED) return "skip";
        Map<Integer, Double> weights = new HashMap<>();
        while (in.hasNextInt()) weights.put(weights.size(), (double) in.nextInt());
        var solver = weights.isEmpty()
                ? new RecursiveExactVCImpl<>(graph) : new RecursiveExactVCImpl<>(graph, weights);
        var cover = solver.getVertexCover();
        return line("set", graph.vertexSet().stream().filter(x -> !cover.contains(x)));
    }

    static String colours(Graph<Integer, DefaultEdge> graph) {
        var colouring = new ChordalGraphColoring<>(graph).getColoring();
        if (colouring == null) { // It is not chordal.
            if (graph.vertexSet().size() > MOST_BACKTRACKED) return "skip";
            colouring = new BrownBacktrackColoring<>(graph).getColoring();
        }
        return line("parts", graph.vertexSet().stream().map(colouring.getColors()::get));
    }

    static String line(String word, Stream<Integer> numbers) {
        return word + numbers.map(x -> " " + x).collect(Collectors.joining());
    }
}
