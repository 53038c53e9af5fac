SELECT city.iri AS place FROM city JOIN country ON ST_Within(city.g, country.g)
WHERE country.id = 'country170'
