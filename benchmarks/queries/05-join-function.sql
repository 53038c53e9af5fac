SELECT county.iri AS district, count(*) AS places
FROM county JOIN city ON ST_Contains(county.g, city.g)
WHERE city.code = 'counties' GROUP BY district
