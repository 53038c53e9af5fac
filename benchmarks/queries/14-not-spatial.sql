SELECT iri AS place, name AS label FROM city WHERE code = 'c170'
