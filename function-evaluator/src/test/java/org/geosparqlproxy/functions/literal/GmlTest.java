package org.geosparqlproxy.functions.literal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.geosparqlproxy.functions.geometry.Format;
import org.geosparqlproxy.functions.geometry.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class GmlTest {
  private static final String RING = "<LinearRing><posList>0 0 1 0 1 1 0 0</posList></LinearRing>";
  private static final String EXTERIOR = "<exterior>" + RING + "</exterior>";
  private static final String PATCH = "<PolygonPatch>" + EXTERIOR + "</PolygonPatch>";
  private static final String FACE = "((0 0, 1 0, 1 1, 0 0))";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      <gml:Point><gml:pos>1 2</gml:pos></gml:Point> | POINT(1 2)
      <?xml version="1.0"?><Point><name>a</name><!-- b --><pos><![CDATA[1]]> 2 3</pos></Point> | POINT Z (1 2 3)
      <Point xmlns="https://www.opengis.net/gml"><posList></posList></Point> | POINT EMPTY
      <Point><coord><X>1</X><Y>2</Y></coord></Point> | POINT(1 2)
      <Point srsName="EPSG:4326"><coordinates>1, 2</coordinates></Point> | POINT(1 2)
      <Point srsName="http://www.opengis.net/gml/srs/epsg.xml#4326"><pos>1 2</pos></Point> | POINT(1 2)
      <Point><pos srsName="urn:ogc:def:crs:EPSG::4326">1 2</pos></Point> | <http://www.opengis.net/def/crs/EPSG/0/4326> POINT(1 2)
      <Point srsName="site grid"><pos>1 2</pos></Point> | <site%20grid> POINT(1 2)
      <LineString><pos>1 2</pos><pointProperty><Point><pos>3 4</pos></Point></pointProperty></LineString> | LINESTRING(1 2, 3 4)
      <LineString srsDimension="3"><posList>1 2 3 4 5 6</posList></LineString> | LINESTRING Z (1 2 3, 4 5 6)
      <LineString><posList count="2">1 2 3 4 5 6</posList></LineString> | LINESTRING Z (1 2 3, 4 5 6)
      <LineString srsName="CRS:84h"><posList>1 2 3 4 5 6</posList></LineString> | <http://www.opengis.net/def/crs/OGC/0/CRS84h> LINESTRING Z (1 2 3, 4 5 6)
      <LineString><coordinates decimal="," cs=" " ts=";">1,5 2; 3 4</coordinates></LineString> | LINESTRING(1.5 2, 3 4)
      <Curve><segments><LineStringSegment><posList>0 0 1 1</posList></LineStringSegment><LineStringSegment><posList>1 1 2 0</posList></LineStringSegment></segments></Curve> | LINESTRING(0 0, 1 1, 2 0)
      <OrientableCurve orientation="-"><baseCurve><LineString><posList>1 2 3 4</posList></LineString></baseCurve></OrientableCurve> | LINESTRING(3 4, 1 2)
      <Polygon><exterior><Ring><curveMember><LineString><posList>0 0 1 0 1 1</posList></LineString></curveMember><curveMember><LineString><posList>1 1 0 0</posList></LineString></curveMember></Ring></exterior></Polygon> | POLYGON((0 0, 1 0, 1 1, 0 0))
      <Envelope><lowerCorner>1 2</lowerCorner><upperCorner>3 4</upperCorner></Envelope> | POLYGON((1 2, 3 2, 3 4, 1 4, 1 2))
      <Box><coordinates>170,0 -170,5</coordinates></Box> | MULTIPOLYGON(((170 0, 180 0, 180 5, 170 5, 170 0)), ((-180 0, -170 0, -170 5, -180 5, -180 0)))
      <MultiPoint><pointMembers><Point><pos>1 2</pos></Point><Point><pos>3 4</pos></Point></pointMembers></MultiPoint> | MULTIPOINT((1 2), (3 4))
      <MultiPoint srsName="CRS:84"><pointMember><Point srsName="urn:ogc:def:crs:EPSG::4326"><pos>1 2</pos></Point></pointMember></MultiPoint> | MULTIPOINT((2 1))
      """)
  void reads(String text, String wkt) {
    assertThat(Reading.asWkt("\n  " + text + "\n", Format.GML)).isEqualTo(wkt);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<Surface><patches>" + PATCH + "</patches></Surface> | POLYGON" + FACE,
        "<MultiSurface><surfaceMember><Surface><patches>"
            + PATCH
            + PATCH
            + "</patches></Surface></surfaceMember></MultiSurface> | MULTIPOLYGON("
            + FACE
            + ", "
            + FACE
            + ")",
        "<Solid><exterior><Shell><surfaceMember><Polygon>"
            + EXTERIOR
            + "</Polygon></surfaceMember></Shell></exterior></Solid> | POLYHEDRALSURFACE("
            + FACE
            + ")",
        "<Tin><trianglePatches><Triangle>"
            + EXTERIOR
            + "</Triangle></trianglePatches></Tin> | TIN("
            + FACE
            + ")"
      })
  void readsSurfaces(String text, String wkt) {
    assertThat(Reading.asWkt(text, Format.GML)).isEqualTo(wkt);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      <Curve><segments><Arc><posList>0 0 1 1 2 0</posList></Arc></segments></Curve> | <Arc> is outside the supported GML profile
      <Point><pos>1 2</pos></Point> more | not well-formed
      <Point><pos>1 2</Point> | [HERE]
      <Point>1 2</Point> | expected only elements
      <Point><pos>1 x</pos></Point> | 1 [HERE]x
      <Point><pos>1 NaN</pos></Point> | finite number
      <Point><pos>1</pos></Point> | two or three numbers
      <Point><pos>&x;</pos></Point> | not well-formed
      <LineString><posList>1 2 3 4 5</posList></LineString> | srsDimension
      <MultiPoint><pointMember xlink:href="#a"/></MultiPoint> | elsewhere
      <MultiPoint><pointMember><LineString/></pointMember></MultiPoint> | cannot be part of
      <Envelope><pos>0 5</pos><pos>1 1</pos></Envelope> | lower corner
      <CompositeCurve><curveMember><LineString><posList>0 0 1 1</posList></LineString><LineString><posList>2 2 3 3</posList></LineString></curveMember></CompositeCurve> | must start where
      """)
  void refuses(String text, String message) {
    Reading.assertMalformed(text, Format.GML, message);
  }

  @Test
  void locatesAnErrorOnALaterLine() {
    Reading.assertMalformed(
        "\n <Curve>\n<segments>\n  <Arc/></segments></Curve>", Format.GML, "<Arc/>[HERE]");
  }

  @ParameterizedTest
  @EnumSource(names = {"GML", "KML"})
  void neverResolvesAnEntity(Format format, @TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("position.txt"), "1,2");
    String text =
        "<!DOCTYPE Point [<!ENTITY e SYSTEM '%s'>]><Point><coordinates>&e;</coordinates></Point>"
            .formatted(file.toUri());
    Reading.assertMalformed(text, format, "DTD is not allowed");
  }

  @Test
  void writesTheProfileAskedFor() {
    Shape point = Literals.read("<urn:a&b> POINT(1 2)", Format.WKT);
    assertThat(Conversions.asGml(point, "3.2.1").getLiteralLexicalForm())
        .isEqualTo(
            "<gml:Point xmlns:gml=\"http://www.opengis.net/gml/3.2\" srsName=\"urn:a&amp;b\"><gml:pos srsDimension=\"2\">1 2</gml:pos></gml:Point>");
    assertThat(Conversions.asGml(point, "GML2").getLiteralLexicalForm())
        .isEqualTo(
            "<gml:Point xmlns:gml=\"http://www.opengis.net/gml\" srsName=\"urn:a&amp;b\"><gml:coordinates>1,2</gml:coordinates></gml:Point>");
    assertThatThrownBy(() -> Conversions.checkGmlProfile("4")).hasMessageContaining("use \"3.2\"");
    assertThatThrownBy(() -> Conversions.asGml(Literals.read("TIN EMPTY", Format.WKT), "2"))
        .hasMessageContaining("GML 2 has no");
  }
}
