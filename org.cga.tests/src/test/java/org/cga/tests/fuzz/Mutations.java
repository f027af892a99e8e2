package org.cga.tests.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.cga.tests.fuzz.Campaign.anyOf;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages a file. Its bytes are held as the characters of a string, one each. */
final class Mutations {
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");
  private static final Pattern TOKEN =
      Pattern.compile("\"[^\"\n]*\"|\\[[^\\[\\]]*]|\\{[^{}]*}|[\\w.]+");
  private static final List<String> NUMBERS =
      List.of(
          "0",
          "-1",
          "1",
          "2",
          "3",
          "7",
          "0.5",
          "65536",
          "500000000",
          "2147483647",
          "-2147483648",
          "4294967296",
          "99999999999999999999",
          "1e300",
          "1e999",
          "1e-320",
          "NaN");
  private static final List<String> TOKENS =
      List.of(
          "",
          "null",
          "true",
          "[]",
          "{}",
          "[[]]",
          "[null]",
          "\"\"",
          "\"%\"",
          "\"\\u0000\"",
          "\"#\"",
          "\"../x\"",
          "0",
          "\0",
          "[".repeat(20_000),
          "(".repeat(20_000),
          "<a>".repeat(9000));
  private static final List<Integer> WORDS =
      List.of(
          0,
          1,
          -1,
          255,
          65_535,
          1 << 24,
          1 << 29,
          Integer.MAX_VALUE,
          Integer.MIN_VALUE,
          0x7fc00000,
          0x7ff00000,
          0x7fe00000);

  private Mutations() {}

  /** Half of all changes keep the length, so that the offsets of binary formats still hold. */
  static byte[] of(byte[] sound, Random random) {
    String file = new String(sound, ISO_8859_1);
    for (int left = 1 + random.nextInt(2); left > 0 && !file.isEmpty(); left--) {
      file = changed(file, random);
    }
    return file.getBytes(ISO_8859_1);
  }

  private static String changed(String file, Random random) {
    int start = random.nextInt(file.length());
    int end = Math.min(file.length(), start + 1 + random.nextInt(40));
    return switch (random.nextInt(10)) {
      case 0 ->
          random.nextBoolean()
              ? file.substring(0, start)
              : file.substring(0, start) + file.substring(end);
      case 1 -> withLineMoved(file, random);
      case 2, 3 -> withMatch(file, NUMBER, anyOf(NUMBERS, random), random);
      case 4 -> withMatch(file, TOKEN, anyOf(TOKENS, random), random);
      case 5 ->
          withMatch(
              file,
              TOKEN,
              anyMatch(file, TOKEN, random).map(MatchResult::group).orElse(""),
              random);
      case 6, 7 -> overwritten(file, start, String.valueOf((char) random.nextInt(256)));
      default -> overwritten(file, start, word(random));
    };
  }

  private static String word(Random random) {
    ByteOrder order = random.nextBoolean() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    return new String(
        ByteBuffer.allocate(4).order(order).putInt(anyOf(WORDS, random)).array(), ISO_8859_1);
  }

  private static String overwritten(String file, int start, String bytes) {
    return file.substring(0, start)
        + bytes
        + file.substring(Math.min(file.length(), start + bytes.length()));
  }

  private static String withLineMoved(String file, Random random) {
    List<String> lines = new ArrayList<>(List.of(file.split("\n", -1)));
    lines.set(random.nextInt(lines.size()), random.nextBoolean() ? "" : anyOf(lines, random));
    return String.join("\n", lines);
  }

  private static String withMatch(String file, Pattern pattern, String text, Random random) {
    return anyMatch(file, pattern, random)
        .map(match -> file.substring(0, match.start()) + text + file.substring(match.end()))
        .orElse(file);
  }

  private static Optional<MatchResult> anyMatch(String file, Pattern pattern, Random random) {
    List<MatchResult> matches = pattern.matcher(file).results().toList();
    return matches.isEmpty() ? Optional.empty() : Optional.of(anyOf(matches, random));
  }
}
