package org.cga.formats.raster;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import org.apache.commons.compress.compressors.lzw.LZWInputStream;

/** TIFF's form of LZW, whose codes grow one entry early. */
final class TiffLzwStream extends LZWInputStream {
  private static final int WIDEST_CODE = 12;
  private static final int END = 257;

  TiffLzwStream(InputStream packed) {
    super(packed, ByteOrder.BIG_ENDIAN);
    setClearCode(DEFAULT_CODE_SIZE);
    initializeTables(WIDEST_CODE);
    setTableSize(END + 1);
  }

  @Override
  protected int addEntry(int previousCode, byte character) {
    int entry = addEntry(previousCode, character, 1 << WIDEST_CODE);
    if (getTableSize() == (1 << getCodeSize()) - 1 && getCodeSize() < WIDEST_CODE) {
      incrementCodeSize();
    }
    return entry;
  }

  @Override
  protected int decompressNextSymbol() throws IOException {
    int code = readNextCode();
    if (code < 0 || code == END) {
      return -1;
    } else if (code == getClearCode()) {
      setTableSize(END + 1);
      resetCodeSize();
      resetPreviousCode();
      return 0;
    } else if (code > getTableSize()) {
      throw new IOException("its LZW code is not valid");
    }
    boolean isNew = code == getTableSize();
    if (isNew) {
      addRepeatOfPreviousCode();
    }
    return expandCodeToOutputStack(code, isNew);
  }
}
