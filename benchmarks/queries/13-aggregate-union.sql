SELECT code, ST_Area(ST_Segmentize(ST_Union(g), 0.05)::geography) AS size
FROM county GROUP BY code
