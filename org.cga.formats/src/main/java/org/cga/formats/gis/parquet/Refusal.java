package org.cga.formats.gis.parquet;

/**
 * Something that is sound Parquet, but is not read or is past a limit. The message is for the user.
 */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  Refusal(String message) {
    super(message);
  }
}
