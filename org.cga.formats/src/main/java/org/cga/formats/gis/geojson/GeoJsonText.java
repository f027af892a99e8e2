package org.cga.formats.gis.geojson;

import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.cga.runtime.resource.Resource;

/** The text of a GeoJSON file, with blanks for the record separators of RFC 8142. */
final class GeoJsonText extends FilterReader {
  private static final char RECORD_SEPARATOR = 0x1e;

  private GeoJsonText(Reader text) {
    super(text);
  }

  /** It is UTF-8 unless it is marked or said to be otherwise, and fails at bytes that are not. */
  static Reader of(Resource file, Optional<Charset> askedFor) throws IOException {
    BOMInputStream bytes =
        BOMInputStream.builder()
            .setInputStream(file.open())
            .setByteOrderMarks(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
            .get();
    Charset charset =
        bytes.hasBOM()
            ? Charset.forName(bytes.getBOMCharsetName())
            : askedFor.orElse(StandardCharsets.UTF_8);
    return new GeoJsonText(new InputStreamReader(bytes, charset.newDecoder()));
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
