package org.geosparqlproxy.app.http;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.geosparqlproxy.app.problem.ErrorCode;
import org.geosparqlproxy.app.problem.ProblemException;
import org.geosparqlproxy.app.results.ResultFormat;
import org.springframework.http.HttpHeaders;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;

/** Chooses a format: by the {@code format} parameter if there is one, else by RFC 9110's Accept. */
final class Negotiation {
  private final List<String> names;

  /** The most wanted first; among equals, the most specific, and then the first written. */
  private final List<MediaType> ranges = new ArrayList<>();

  Negotiation(List<String> formatParameters, HttpHeaders headers) {
    names = formatParameters;
    headers.getValuesAsList(HttpHeaders.ACCEPT).forEach(this::addRange);
    if (ranges.isEmpty()) {
      ranges.add(MediaType.ALL);
    }
    ranges.sort(
        Comparator.comparingDouble(MediaType::getQualityValue)
            .thenComparingInt(Negotiation::specificity)
            .reversed());
  }

  /** The best of the formats on offer, which are in the proxy's order of preference. */
  Optional<ResultFormat> choose(List<ResultFormat> offered) {
    if (!names.isEmpty()) {
      // A link that was written by hand leaves the + of a media type unescaped.
      return names.stream()
          .flatMap(
              name -> offered.stream().filter(format -> format.isCalled(name.replace(' ', '+'))))
          .findFirst();
    }
    for (MediaType range : ranges) {
      for (ResultFormat format : offered) {
        if (range.getQualityValue() > 0 && covers(range, format) && !isOverruled(range, format)) {
          return Optional.of(format);
        }
      }
    }
    return Optional.empty();
  }

  /** The media types that Accept names outright, the most wanted first. */
  List<String> namedTypes() {
    if (!names.isEmpty()) {
      return List.of();
    }
    return ranges.stream()
        .filter(range -> range.isConcrete() && range.getQualityValue() > 0)
        .map(Negotiation::essence)
        .toList();
  }

  static ProblemException notAcceptable(List<ResultFormat> offered) {
    return new ProblemException(
        ErrorCode.NOT_ACCEPTABLE,
        offered.stream()
            .map(format -> "%s (format=%s)".formatted(format.mediaType(), format.shortName()))
            .collect(Collectors.joining(", ", "This answer comes as ", ".")));
  }

  private void addRange(String text) {
    try {
      ranges.add(MediaType.parseMediaType(text.strip()));
    } catch (InvalidMediaTypeException e) {
      // One malformed range does not spoil the others.
    }
  }

  /** Whether a more specific range gives the format its quality instead. */
  private boolean isOverruled(MediaType range, ResultFormat format) {
    for (MediaType other : ranges) {
      if (specificity(other) > specificity(range) && covers(other, format)) {
        return true;
      }
    }
    return false;
  }

  private static boolean covers(MediaType range, ResultFormat format) {
    return range.isWildcardType()
        || (range.isWildcardSubtype()
            ? format.mediaType().startsWith(range.getType() + "/")
            : format.isCalled(essence(range)));
  }

  private static int specificity(MediaType range) {
    return range.isWildcardType() ? 0 : range.isWildcardSubtype() ? 1 : 2;
  }

  private static String essence(MediaType type) {
    return type.getType() + "/" + type.getSubtype();
  }
}
