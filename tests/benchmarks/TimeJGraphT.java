import java.util.Scanner;
import org.jgrapht.Graph;
import org.jgrapht.alg.cycle.WeakChordalityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/** Reads "N M u1 v1 ..." again and again; prints each verdict and the seconds that it took. */
public class TimeJGraphT {
    public static void main(String[] arguments) {
        Scanner in = new Scanner(System.in);
        while (in.hasNextInt()) {
            Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
            for (int v = 0, n = in.nextInt(); v < n; v++) graph.addVertex(v);
            for (int m = in.nextInt(); m > 0; m--) graph.addEdge(in.nextInt(), in.nextInt());
            long start = System.nanoTime();
            String verdict;
            try {
                verdict = new WeakChordalityInspector<>(graph).isWeaklyChordal() ? "yes" : "no";
            } catch (RuntimeException failure) {
                verdict = "error";
            }
            System.out.println(verdict + " " + (System.nanoTime() - start) / 1e9);
        }
    }
}
