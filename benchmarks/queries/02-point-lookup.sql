SELECT name AS label FROM country WHERE ST_Contains(g, 'SRID=4326;POINT(11.3 24.6)'::geometry)
