apiVersion: v2
name: geosparql-proxy
description: A reverse proxy that gives any plain SPARQL store OGC GeoSPARQL 1.1
type: application
version: 0.1.0
appVersion: "0.1.0"
keywords: [geosparql, sparql, rdf, gis]
