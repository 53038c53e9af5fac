SELECT iri AS place FROM city
WHERE code = 'c179' AND NOT EXISTS (SELECT FROM country WHERE ST_Intersects(country.g, city.g))
