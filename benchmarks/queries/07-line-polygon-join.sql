SELECT river.iri AS stream, country.iri AS land
FROM river JOIN country ON ST_Crosses(river.g, country.g)
