SELECT country.iri AS land, count(*) AS places
FROM country JOIN city ON ST_Within(city.g, country.g) GROUP BY land
