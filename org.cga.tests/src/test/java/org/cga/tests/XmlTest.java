package org.cga.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Map;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.resource.Workspace;
import org.cga.runtime.xml.XmlElement;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XmlTest {
  private static final String HEAD = "<?xml version='1.0' encoding='%s'?>";

  @ParameterizedTest
  @CsvSource({"UTF-8, UTF-8", "UTF-16, UTF-16", "x-UTF-16LE-BOM, UTF-16", "cp1250, windows-1250"})
  void anElementHasItsLettersAndItsPlace(String stored, String declared) throws IOException {
    String tag = "<x:b use='kancelář > 2'>";
    String text = HEAD.formatted(declared) + "\r<a><!-- <c> ř -->\r\r  " + tag + "ř</x:b></a>";
    Workspace files = Workspace.inMemory(Map.of("/p/a.xml", text.getBytes(stored)));

    XmlElement root =
        XmlElement.read(files.find("/p/a.xml").orElseThrow(), new ArrayList<>()).orElseThrow();

    XmlElement inner = root.child("b").orElseThrow();
    assertThat(inner.attribute("use")).isEqualTo("kancelář > 2");
    assertThat(root.text()).isEqualTo("ř");
    assertThat(inner.span())
        .isEqualTo(new SourceSpan(inner.span().file(), text.indexOf(tag), tag.length(), 4, 3));
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1252, UTF-8, not in the encoding that it declares",
    "UTF-16, UTF-8, not in the encoding that it declares",
    "UTF-8, Elvish, unknown encoding: Elvish"
  })
  void aWrongDeclarationIsNamed(String stored, String declared, String cause) throws IOException {
    byte[] content = (HEAD.formatted(declared) + "<a>Façade</a>").getBytes(stored);
    assertThatThrownBy(() -> XmlElement.parse("a.dae", content))
        .hasMessageContainingAll("a.dae:1: ", cause);
  }
}
