package org.cga.formats.internal.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.IntUnaryOperator;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;

/** Text in UTF-8 with line feeds, and numbers to the micrometre whatever the locale. */
public final class TextOutput {
  private static final int BUFFER_SIZE = 16_384;
  private static final double NOISE = 1e-14;
  private static final long MILLION = 1_000_000;

  /** Above this, a number in millionths would not fit into a long. */
  private static final double GREATEST_FIXED = 1e12;

  private final OutputStream target;
  private final StringBuilder buffer = new StringBuilder();

  public TextOutput(OutputStream target) {
    this.target = target;
  }

  public TextOutput text(String text) throws IOException {
    buffer.append(text);
    if (buffer.length() >= BUFFER_SIZE) {
      flush();
    }
    return this;
  }

  public TextOutput line(String text) throws IOException {
    return text(text).endLine();
  }

  public TextOutput endLine() throws IOException {
    return text("\n");
  }

  public TextOutput whole(long number) {
    buffer.append(number);
    return this;
  }

  public TextOutput number(double number) {
    append(buffer, number);
    return this;
  }

  /** So many whole numbers, by their position. */
  public TextOutput wholes(int count, IntUnaryOperator numberAt, String separator)
      throws IOException {
    for (int position = 0; position < count; position++) {
      text(position == 0 ? "" : separator).whole(numberAt.applyAsInt(position));
    }
    return this;
  }

  /** A number with all its digits, for a factor on other numbers. */
  public TextOutput exact(double number) {
    buffer.append(Math.abs(number) < NOISE ? 0.0 : number);
    return this;
  }

  public TextOutput exact(Vec3 vector, String separator) throws IOException {
    return exact(vector.x()).text(separator).exact(vector.y()).text(separator).exact(vector.z());
  }

  public TextOutput point(Vec3 point, String separator) throws IOException {
    return number(point.x()).text(separator).number(point.y()).text(separator).number(point.z());
  }

  public TextOutput point(Vec2 point, String separator) throws IOException {
    return number(point.x()).text(separator).number(point.y());
  }

  /** Adds what was set aside in a spool. */
  public TextOutput copy(Spool spool) throws IOException {
    flush();
    spool.copyTo(target);
    return this;
  }

  public void flush() throws IOException {
    target.write(buffer.toString().getBytes(StandardCharsets.UTF_8));
    buffer.setLength(0);
  }

  public static String format(double number) {
    StringBuilder text = new StringBuilder();
    append(text, number);
    return text.toString();
  }

  public static String format(Vec3 point, String separator) {
    return format(point.x()) + separator + format(point.y()) + separator + format(point.z());
  }

  private static void append(StringBuilder text, double number) {
    if (!(Math.abs(number) < GREATEST_FIXED)) {
      text.append(number);
      return;
    }
    long millionths = Math.round(Math.abs(number) * MILLION);
    text.append(number < 0 && millionths > 0 ? "-" : "").append(millionths / MILLION);
    long fraction = millionths % MILLION;
    if (fraction > 0) {
      text.append('.');
    }
    for (long place = MILLION / 10; fraction > 0; place /= 10) {
      text.append(fraction / place);
      fraction %= place;
    }
  }
}
