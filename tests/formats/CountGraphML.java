import java.io.File;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.nio.graphml.GraphMLImporter;
import org.jgrapht.util.SupplierUtil;

/** Prints n and m of a GraphML file, which JGraphT checks against the schema. */
public class CountGraphML {
    public static void main(String[] arguments) {
        Graph<String, DefaultEdge> graph =
            new SimpleGraph<>(SupplierUtil.createStringSupplier(), DefaultEdge::new, false);
        new GraphMLImporter<String, DefaultEdge>().importGraph(graph, new File(arguments[0]));
        System.out.println(graph.vertexSet().size() + " " + graph.edgeSet().size());
    }
}
