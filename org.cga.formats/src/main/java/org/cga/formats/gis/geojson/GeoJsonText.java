package org.cga.formats.gis.geojson;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.cga.formats.internal.read.UnicodeText;
import org.cga.runtime.resource.Resource;

/** The text of a GeoJSON file, with blanks for the record separators of RFC 8142. */
final class GeoJsonText extends FilterReader {
  private static final char RECORD_SEPARATOR = 0x1e;

  private GeoJsonText(Reader text) {
    super(text);
  }

  /** It is UTF-8 unless it is marked or said to be otherwise, and fails at bytes that are not. */
  static Reader of(Resource file, Optional<Charset> askedFor) throws IOException {
    return new GeoJsonText(UnicodeText.of(file, askedFor.orElse(StandardCharsets.UTF_8)));
  }

  @Override
  public int read(char[] text, int start, int length) throws IOException {
    int count = super.read(text, start, length);
    for (int index = start; index < start + count; index++) {
      text[index] = text[index] == RECORD_SEPARATOR ? ' ' : text[index];
    }
    return count;
  }
}
