-- The <-> operator measures on a sphere, so a shortlist is sorted again on the ellipsoid.
WITH shortlist AS (
  SELECT iri, g FROM city ORDER BY g::geography <-> 'SRID=4326;POINT(11.3 24.6)'::geometry::geography LIMIT 50)
SELECT iri AS place FROM shortlist
ORDER BY ST_Distance(g::geography, 'SRID=4326;POINT(11.3 24.6)'::geometry::geography) LIMIT 10
