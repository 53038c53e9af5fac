import org.apache.jena.fuseki.main.FusekiServer;
import org.apache.jena.geosparql.configuration.GeoSPARQLConfig;
import org.apache.jena.query.ARQ;
import org.apache.jena.query.Dataset;
import org.apache.jena.query.DatasetFactory;
import org.apache.jena.riot.RDFDataMgr;

/**
 * Fuseki with Jena's GeoSPARQL: in memory, with query rewriting, its geometry caches and its
 * spatial index. Run as a source file, with a port, a data file and a time limit in milliseconds.
 */
public final class JenaServer {
  public static void main(String[] args) throws Exception {
    GeoSPARQLConfig.setupMemoryIndex();
    Dataset dataset = DatasetFactory.create();
    RDFDataMgr.read(dataset, args[1]);
    GeoSPARQLConfig.setupSpatialIndex(dataset);
    // A query that the client gave up on would otherwise slow the next ones.
    ARQ.getContext().set(ARQ.queryTimeout, args[2]);
    FusekiServer.create()
        .loopback(true)
        .port(Integer.parseInt(args[0]))
        .add("/ds", dataset, false)
        .build()
        .start()
        .join();
  }
}
