package org.cga.formats.tiles;

import java.io.Serializable;
import java.util.Arrays;

/** Bytes as a value. They are ordered as unsigned numbers, from the first on. */
public final class Blob implements Comparable<Blob>, Serializable {
  private static final long serialVersionUID = 1;

  private final byte[] bytes;

  /** Zero until it is asked for. */
  private transient int hash;

  private Blob(byte[] bytes) {
    this.bytes = bytes;
  }

  /** Takes over an array, which must not change afterwards. */
  public static Blob of(byte[] bytes) {
    return new Blob(bytes);
  }

  /** Its own array, which must not be changed. */
  public byte[] bytes() {
    return bytes;
  }

  @Override
  public int compareTo(Blob other) {
    return Arrays.compareUnsigned(bytes, other.bytes);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Blob blob && Arrays.equals(bytes, blob.bytes);
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      hash = Arrays.hashCode(bytes);
    }
    return hash;
  }
}
