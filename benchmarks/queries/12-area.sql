SELECT iri AS land, ST_Area(ST_Segmentize(g, 0.05)::geography) AS size FROM country
