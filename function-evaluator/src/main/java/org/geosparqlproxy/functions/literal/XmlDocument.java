package org.geosparqlproxy.functions.literal;

import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.geosparqlproxy.functions.geometry.Cancellation;
import org.geosparqlproxy.functions.geometry.GeometryException;

/** Parses the XML of a literal into a tree. It reads no DTD, so it can resolve no entity. */
final class XmlDocument {
  /** Two levels a collection, and room for the innermost geometry's own structure. */
  private static final int MAX_DEPTH = 2 * Limits.MAX_NESTING + 16;

  private final String text;
  private final Cursor cursor;

  XmlDocument(String format, String text) {
    this.text = text;
    this.cursor = new Cursor(format, text);
  }

  boolean isBlank() {
    return cursor.atEnd();
  }

  XmlElement parse() {
    int doctype = text.indexOf("<!DOCTYPE");
    if (doctype >= 0) {
      throw cursor.errorAt(doctype, "a DTD is not allowed");
    }
    // The JDK's own parser, whatever else is on the class path. Its factory is not thread-safe.
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false); // prefixes go undeclared
    try {
      // An XML declaration may not follow white space, but in indented literals it does.
      return tree(
          factory.createXMLStreamReader(new StringReader(text.substring(cursor.position()))));
    } catch (XMLStreamException e) {
      Location place = e.getLocation();
      String problem =
          String.valueOf(e.getMessage()).replaceFirst("(?s)^ParseError.*?Message: ", "");
      throw error(
          place == null ? 1 : place.getLineNumber(),
          place == null ? 1 : place.getColumnNumber(),
          "not well-formed XML, " + Cursor.quote(problem));
    }
  }

  private XmlElement tree(XMLStreamReader reader) throws XMLStreamException {
    Deque<XmlElement> open = new ArrayDeque<>();
    Deque<StringBuilder> texts = new ArrayDeque<>();
    XmlElement closed = null;
    int count = 0;
    while (reader.hasNext()) {
      Cancellation.check();
      switch (reader.next()) {
        case XMLStreamConstants.START_ELEMENT -> {
          Limits.checkParts(++count);
          if (open.size() >= MAX_DEPTH) {
            throw Limits.tooDeep();
          }
          XmlElement parent = open.peek();
          Location place = reader.getLocation();
          XmlElement element =
              new XmlElement(
                  this,
                  parent,
                  withoutPrefix(reader.getLocalName()),
                  attributes(reader),
                  place.getLineNumber(),
                  place.getColumnNumber());
          if (parent != null) {
            parent.children().add(element);
          }
          open.push(element);
          texts.push(new StringBuilder(0));
        }
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
            texts
                .element()
                .append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
        case XMLStreamConstants.END_ELEMENT -> {
          closed = open.pop();
          closed.setText(texts.pop().toString().strip());
        }
        default -> {}
      }
    }
    return Objects.requireNonNull(closed, "well-formed XML has a root");
  }

  private static Map<String, String> attributes(XMLStreamReader reader) {
    if (reader.getAttributeCount() == 0) {
      return Map.of();
    }
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      attributes.put(withoutPrefix(reader.getAttributeLocalName(i)), reader.getAttributeValue(i));
    }
    return Map.copyOf(attributes);
  }

  private static String withoutPrefix(String name) {
    return name.substring(name.indexOf(':') + 1);
  }

  GeometryException error(int line, int column, String problem) {
    int lineStart = cursor.position();
    for (int i = 1; i < line && text.indexOf('\n', lineStart) >= 0; i++) {
      lineStart = text.indexOf('\n', lineStart) + 1;
    }
    return cursor.errorAt(lineStart + column - 1, problem);
  }
}
