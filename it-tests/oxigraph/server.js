// usage: node server.js PORT
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import oxigraph from 'oxigraph';

const store = new oxigraph.Store();
const GRAPH_TYPES = /n-triples|turtle/;

function dataset(form) {
  const graphs = (name) => form.getAll(name).map((iri) => oxigraph.namedNode(iri));
  const [defaults, named] = [graphs('default-graph-uri'), graphs('named-graph-uri')];
  return defaults.length + named.length ? { default_graph: defaults, named_graphs: named } : {};
}

createServer(async (request, response) => {
  const form = new URLSearchParams(await text(request));
  try {
    if (form.has('update')) {
      store.update(form.get('update'));
      response.writeHead(204).end();
      return;
    }
    const wantsGraph = GRAPH_TYPES.test(request.headers.accept ?? '');
    const type = wantsGraph ? 'application/n-triples' : 'application/sparql-results+json';
    const body = store.query(form.get('query'), { results_format: type, ...dataset(form) });
    response.writeHead(200, { 'Content-Type': type, Server: 'Oxigraph' }).end(body);
  } catch (error) {
    response.writeHead(400, { 'Content-Type': 'text/plain' }).end(String(error));
  }
}).listen(Number(process.argv[2]), '127.0.0.1');
