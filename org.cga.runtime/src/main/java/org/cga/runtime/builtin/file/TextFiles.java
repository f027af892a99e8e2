package org.cga.runtime.builtin.file;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cga.runtime.Limits;
import org.cga.runtime.builtin.loading.Assets;
import org.cga.runtime.decode.Decoded;
import org.cga.runtime.derive.Call;
import org.cga.runtime.derive.DerivationException;
import org.cga.runtime.message.RunCode;
import org.cga.runtime.resource.DecodedText;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.value.FloatArray;
import org.cga.runtime.value.StringArray;
import org.cga.runtime.value.Value;

/** Reads the text or table that a call names, and no more of it than the limits allow. */
final class TextFiles {
  private static final Pattern CONTROL_CHARACTER = Pattern.compile("[\\p{Cntrl}&&[^\n\t]]");
  private static final long MOST_BYTES_PER_CHARACTER = 4;

  /** What a table's file may take for each cell, beyond the room of the longest string. */
  private static final long BYTES_PER_CELL = 40;

  private static final long MOST_BYTES = 2_000_000_000;

  /** Makes a value of a file's text; none if it would be past its limit. */
  private interface Parser {
    Optional<? extends Decoded<? extends Value>> parse(Resource file, String text)
        throws IOException;
  }

  /** A file's value or else what is too much, kept so that not every shape reads it again. */
  private record Content(Optional<Value> value, String excess) {}

  private TextFiles() {}

  static String text(Call call) {
    int most = limits(call).stringLength();
    Parser parser =
        (file, text) ->
            Optional.of(Decoded.of(Value.of(text))).filter(any -> text.length() <= most);
    return read(
            call,
            RunCode.STRING_LIMIT,
            MOST_BYTES_PER_CHARACTER * most,
            most + " characters",
            parser)
        .map(Value::text)
        .orElse("");
  }

  static Value strings(Call call) {
    int most = limits(call).arraySize();
    return table(call, (file, text) -> CsvTable.parse(file, text, most)).orElse(StringArray.EMPTY);
  }

  static Value numbers(Call call) {
    int most = limits(call).arraySize();
    Parser parser =
        (file, text) -> CsvTable.parse(file, text, most).map(table -> NumberTable.of(file, table));
    return table(call, parser).orElse(FloatArray.EMPTY);
  }

  private static Optional<Value> table(Call call, Parser parser) {
    Limits limits = limits(call);
    long bytes =
        MOST_BYTES_PER_CHARACTER * limits.stringLength() + BYTES_PER_CELL * limits.arraySize();
    return read(call, RunCode.ARRAY_LIMIT, bytes, limits.arraySize() + " cells", parser);
  }

  private static Limits limits(Call call) {
    return call.derivation().budget().limits();
  }

  private static Optional<Value> read(
      Call call, RunCode limitCode, long mostBytes, String limit, Parser parser) {
    int bytes = (int) Math.min(mostBytes, MOST_BYTES);
    Optional<Content> content =
        Assets.content(
            call,
            call.string(0),
            call.name(),
            Content.class,
            (loader, file) -> decode(file, bytes, limit, parser));
    if (content.isPresent() && content.get().value.isEmpty()) {
      throw new DerivationException(call.span(), limitCode, content.get().excess);
    }
    return content.flatMap(Content::value);
  }

  private static Decoded<Content> decode(Resource file, int mostBytes, String limit, Parser parser)
      throws IOException {
    byte[] bytes;
    try (InputStream input = file.open()) {
      bytes = input.readNBytes(mostBytes + 1);
    }
    if (bytes.length > mostBytes) {
      return tooLarge(file, mostBytes + " bytes, the most for " + limit);
    }
    DecodedText stored = DecodedText.of(bytes);
    String text = stored.text().replace("\r\n", "\n").replace('\r', '\n');
    Optional<Decoded<Content>> parsed =
        parser
            .parse(file, CONTROL_CHARACTER.matcher(text).replaceAll("?"))
            .map(decoded -> decoded.map(value -> new Content(Optional.of(value), "")));
    if (parsed.isEmpty()) {
      return tooLarge(file, limit);
    }
    return stored
        .doubt()
        .map(doubt -> parsed.get().withWarning(file.displayName() + ": " + doubt))
        .orElseGet(parsed::get);
  }

  private static Decoded<Content> tooLarge(Resource file, String limit) {
    return Decoded.of(
        new Content(Optional.empty(), file.displayName() + " has more than " + limit));
  }
}
