SELECT one.iri AS district, count(*) AS neighbours
FROM county one JOIN county other ON ST_Touches(one.g, other.g) GROUP BY district
