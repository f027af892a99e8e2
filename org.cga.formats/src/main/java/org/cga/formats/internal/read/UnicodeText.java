package org.cga.formats.internal.read;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.cga.runtime.resource.Resource;

/** The text of a file that may be too large to hold. */
public final class UnicodeText {
  private UnicodeText() {}

  /** A byte-order mark overrides the encoding. The reader fails at bytes that are not in it. */
  public static Reader of(Resource file, Charset unmarked) throws IOException {
    BOMInputStream bytes =
        BOMInputStream.builder()
            .setInputStream(file.open())
            .setByteOrderMarks(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
            .get();
    Charset charset = bytes.hasBOM() ? Charset.forName(bytes.getBOMCharsetName()) : unmarked;
    return new InputStreamReader(bytes, charset.newDecoder());
  }
}
