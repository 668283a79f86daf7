import java.util.Scanner;
import org.jgrapht.Graph;
import org.jgrapht.alg.cycle.WeakChordalityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/**
 * JGraphT's WeakChordalityInspector, speaking the conformance protocol.
 *
 * <p>wcgref conform -- java -cp /usr/share/java/jgrapht-core.jar specs/adapters/JGraphTAdapter.java
 *
 * <p>An exception ends the process. The runner reports it and starts a new one.
 */
public class JGraphTAdapter {
    public static void main(String[] arguments) {
        Scanner in = new Scanner(System.in);
        while (in.hasNext()) {
            System.out.println(reply(in.next(), in));
            System.out.flush();
        }
    }

    static String reply(String operation, Scanner in) {
        if (operation.equals("generate")) {
            in.nextLine();
            return "skip";
        }
        boolean changes = !operation.equals("recognize");
        Integer u = changes ? in.nextInt() : null, v = changes ? in.nextInt() : null;
        Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
        for (int x = 0, n = in.nextInt(); x < n; x++) graph.addVertex(x);
        for (int m = in.nextInt(); m > 0; m--) graph.addEdge(in.nextInt(), in.nextInt());
        if (operation.equals("insert")) graph.addEdge(u, v);
        if (operation.equals("delete")) graph.removeEdge(u, v);

        var inspector = new WeakChordalityInspector<>(graph);
        if (inspector.isWeaklyChordal()) return "yes";
        StringBuilder reply = new StringBuilder("no");
        // The certificate is a closed walk, which names its first vertex twice.
        inspector.getCertificate().getVertexList().stream()
                .distinct()
                .forEach(x -> reply.append(' ').append(x));
        return reply.toString();
    }
}
