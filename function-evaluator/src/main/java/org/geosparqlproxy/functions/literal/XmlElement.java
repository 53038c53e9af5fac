package org.geosparqlproxy.functions.literal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.jspecify.annotations.Nullable;

/** An element of a GML or KML literal. Names have no prefix, and namespaces are ignored. */
final class XmlElement {
  private final XmlDocument document;
  private final @Nullable XmlElement parent;
  private final String name;
  private final Map<String, String> attributes;
  private final int line;
  private final int column;
  private final List<XmlElement> children = new ArrayList<>();
  private String text = "";

  /** The line and column are those just after the start tag. */
  XmlElement(
      XmlDocument document,
      @Nullable XmlElement parent,
      String name,
      Map<String, String> attributes,
      int line,
      int column) {
    this.document = document;
    this.parent = parent;
    this.name = name;
    this.attributes = attributes;
    this.line = line;
    this.column = column;
  }

  String name() {
    return name;
  }

  List<XmlElement> children() {
    return children;
  }

  /** The content of an element that has no children. */
  String text() {
    if (!children.isEmpty()) {
      throw error("expected only text in " + this);
    }
    return text;
  }

  void setText(String text) {
    this.text = text;
  }

  @Nullable String attribute(String attribute) {
    return attributes.get(attribute);
  }

  /** The attribute's value here or on the nearest ancestor that has it. */
  @Nullable String inherited(String attribute) {
    String own = attributes.get(attribute);
    return own != null || parent == null ? own : parent.inherited(attribute);
  }

  /** The children of an element in which stray text would be lost coordinates. */
  List<XmlElement> elementsOnly() {
    if (!text.isBlank()) {
      throw error("expected only elements in " + this + ", not " + Cursor.quote(text.strip()));
    }
    return children;
  }

  GeometryException error(String problem) {
    return document.error(line, column, problem);
  }

  @Override
  public String toString() {
    return "<" + name + ">";
  }
}
