package org.cga.formats.gis.parquet;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.cga.formats.gis.TableRows;

/** Turns stored values into those of JSON. Days and instants become text as in ISO 8601. */
final class Cells {
  private static final long JULIAN_DAY_OF_1970 = 2_440_588;
  private static final int MOST_DECIMAL_BYTES = 32;

  private Cells() {}

  /** Empty for a column of binary data. */
  static Optional<Function<ByteBuffer, JsonElement>> of(Field column) {
    Field.Type type = column.type();
    Field.Meaning meaning = Field.Meaning.of(column.element());
    return Optional.ofNullable(
        switch (type) {
          case BOOLEAN -> bytes -> new JsonPrimitive(bytes.get(0) != 0);
          case FLOAT -> bytes -> TableRows.number(bytes.getFloat(0));
          case DOUBLE -> bytes -> TableRows.number(bytes.getDouble(0));
          case INT32 ->
              bytes ->
                  whole(
                      column,
                      meaning,
                      meaning == Field.Meaning.UNSIGNED
                          ? Integer.toUnsignedLong(bytes.getInt(0))
                          : bytes.getInt(0));
          case INT64 -> bytes -> whole(column, meaning, bytes.getLong(0));
          case INT96 ->
              bytes ->
                  text(
                      Instant.EPOCH
                          .plus(Duration.ofDays(bytes.getInt(8) - JULIAN_DAY_OF_1970))
                          .plusNanos(bytes.getLong(0)));
          case BYTE_ARRAY, FIXED_LEN_BYTE_ARRAY ->
              switch (meaning) {
                case TEXT -> bytes -> text(new String(copyOf(bytes), StandardCharsets.UTF_8));
                case DECIMAL ->
                    bytes ->
                        decimal(
                            column,
                            new BigInteger(
                                copyOf(bytes),
                                0,
                                Objects.checkIndex(bytes.limit(), MOST_DECIMAL_BYTES + 1)));
                default -> null;
              };
        });
  }

  static byte[] copyOf(ByteBuffer value) {
    byte[] bytes = new byte[value.limit()];
    value.get(0, bytes);
    return bytes;
  }

  private static JsonElement whole(Field column, Field.Meaning meaning, long value) {
    return switch (meaning) {
      case UNSIGNED -> new JsonPrimitive(new BigInteger(Long.toUnsignedString(value)));
      case DECIMAL -> decimal(column, BigInteger.valueOf(value));
      case DATE -> text(LocalDate.ofEpochDay(value));
      case TIMESTAMP -> {
        Struct timestamp = column.element().struct(10).struct(8);
        boolean isInMillis = timestamp.struct(2).has(1) || column.element().number(6, -1) == 9;
        ChronoUnit finer = timestamp.struct(2).has(3) ? ChronoUnit.NANOS : ChronoUnit.MICROS;
        Instant instant = Instant.EPOCH.plus(value, isInMillis ? ChronoUnit.MILLIS : finer);
        yield text(
            timestamp.number(1, 1) == 1
                ? instant
                : LocalDateTime.ofInstant(instant, ZoneOffset.UTC));
      }
      default -> new JsonPrimitive(value);
    };
  }

  private static JsonElement decimal(Field column, BigInteger digits) {
    return new JsonPrimitive(new BigDecimal(digits, (int) column.element().number(7, 0)));
  }

  private static JsonElement text(Object value) {
    return new JsonPrimitive(value.toString());
  }
}
