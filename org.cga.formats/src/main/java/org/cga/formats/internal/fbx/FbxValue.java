package org.cga.formats.internal.fbx;

/** A value of an FBX record. Arrays are held, not copied. */
sealed interface FbxValue {
  /** A whole number; an identifier is a wide one. */
  record Whole(long value, boolean wide) implements FbxValue {}

  record Real(double value) implements FbxValue {}

  record Text(String value) implements FbxValue {}

  /** The content of a file. */
  final class Bytes implements FbxValue {
    private final byte[] content;

    Bytes(byte[] content) {
      this.content = content;
    }

    byte[] content() {
      return content;
    }
  }

  /** An array, which is stored as whole numbers if it is one of indices. */
  final class Numbers implements FbxValue {
    private final double[] values;
    private final boolean areIndices;

    Numbers(double[] values, boolean areIndices) {
      this.values = values;
      this.areIndices = areIndices;
    }

    double[] values() {
      return values;
    }

    boolean areIndices() {
      return areIndices;
    }
  }
}
