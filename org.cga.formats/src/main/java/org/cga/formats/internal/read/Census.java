package org.cga.formats.internal.read;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.resource.Resource;

/** Measures a file without holding it, so that one past a limit is refused in little memory. */
public final class Census {
  /** No shorter text can list more vertices or corners than a model may have. */
  private static final long LEAST_BYTES = 2L * AssetMesh.MOST_CORNERS;

  /** Hears of each line of a text. */
  @FunctionalInterface
  public interface Tally {
    /**
     * Takes the first letter in lower case, the length of the first word, and the number of words.
     */
    void count(int letter, int length, int words) throws FormatException;
  }

  private Census() {}

  public static byte[] start(Resource file, int bytes) throws IOException {
    try (InputStream content = file.open()) {
      return content.readNBytes(bytes);
    }
  }

  public static boolean isLongerThan(Resource file, long bytes) throws IOException {
    try (InputStream content = file.open()) {
      content.skipNBytes(bytes);
      return content.read() >= 0;
    } catch (EOFException shorter) {
      return false;
    }
  }

  /** Goes through a text in any encoding, if it is long enough to pass a limit. */
  public static void ofLines(Resource file, Tally tally) throws IOException {
    if (!isLongerThan(file, LEAST_BYTES)) {
      return;
    }
    try (InputStream content = file.open()) {
      byte[] chunk = new byte[1 << 16];
      int letter = 0;
      int length = 0;
      int words = 0;
      boolean inWord = false;
      boolean inComment = false;
      for (int size = content.read(chunk); size >= 0; size = content.read(chunk)) {
        for (int index = 0; index < size; index++) {
          int next = chunk[index];
          if (next == '\n' || next == '\r') {
            tally.count(letter, length, words);
            length = 0;
            words = 0;
            inWord = false;
            inComment = false;
          } else if (next > ' ' && !inComment) {
            inComment = next == '#';
            words += inWord || inComment ? 0 : 1;
            letter = length == 0 ? next | ' ' : letter;
            length += words == 1 ? 1 : 0;
            inWord = true;
          } else if (next > 0) {
            inWord = false;
          }
        }
      }
      tally.count(letter, length, words);
    }
  }
}
