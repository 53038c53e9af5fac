SELECT iri AS place FROM city
WHERE ST_DWithin(g::geography, 'SRID=4326;POINT(11.3 24.6)'::geometry::geography, 250000)
