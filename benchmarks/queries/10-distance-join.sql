SELECT w.iri AS west, e.iri AS east
FROM city w JOIN city e ON ST_DWithin(w.g::geography, e.g::geography, 50000)
WHERE w.code = 'c170' AND e.code = 'c171'
