package org.geosparqlproxy.backend.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest {
  private static final String TEXT = "# Zürich 😀\nASK {}\n";

  private static String decode(byte[] bytes) {
    return TextFiles.read(new ByteArrayInputStream(bytes), "q.rq");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsUnicodeWithOrWithoutAMarkAndWithAnyLineEnd(String encoding) {
    for (String mark : List.of("", Character.toString(0xFEFF))) {
      for (String lineEnd : List.of("\n", "\r\n", "\r")) {
        String saved = mark + TEXT.repeat(9000).replace("\n", lineEnd);
        assertThat(decode(saved.getBytes(Charset.forName(encoding)))).isEqualTo(TEXT.repeat(9000));
      }
    }
  }

  @Test
  void namesTheLineOfAByteFromACodePage() {
    assertThatThrownBy(() -> decode("a\r\nb\r\nZürich".getBytes(ISO_8859_1)))
        .isInstanceOf(UnreadableFileException.class)
        .hasMessageContainingAll("q.rq, line 3", "0xFC", "save it as UTF-8");
  }

  @Test
  void followsAnXmlDeclaration() {
    String xml = "<?xml version='1.0' encoding='ISO-8859-1'?><a>Zürich</a>";
    assertThat(decode(xml.getBytes(ISO_8859_1))).isEqualTo(xml);
  }

  @Test
  void readsAnEmptyFileAndNamesAMissingOne(@TempDir Path folder) {
    assertThat(decode(new byte[0])).isEmpty();
    assertThatThrownBy(() -> TextFiles.read(folder.resolve("gone.rq")))
        .hasMessageEndingWith("gone.rq: there is no such file");
  }
}
