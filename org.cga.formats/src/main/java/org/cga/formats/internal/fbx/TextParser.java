package org.cga.formats.internal.fbx;

import java.math.BigDecimal;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.cga.formats.internal.read.AssetMesh;
import org.cga.formats.internal.read.Statements;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.resource.Resource;

/**
 * Reads the records of a text FBX file. A record is a name with a colon, values with commas between
 * them, and perhaps children in braces. An array is a star, its length and a child {@code a}.
 */
final class TextParser {
  private static final Pattern WHOLE = Pattern.compile("-?\\d{1,19}");

  private static final Pattern ARRAY = Pattern.compile("(\\w+): *\\*(\\d{1,12})\\s*\\{");
  private static final int NEAR = 32;

  private final Resource file;
  private final String text;
  private int position;

  TextParser(Resource file, String text) {
    this.file = file;
    this.text = text;
  }

  /** Adds up the lengths that the arrays state, so that a file past a limit is refused early. */
  private void checkSize() throws FormatException {
    AssetMesh census = new AssetMesh(file);
    long numbers = 0;
    for (int star = text.indexOf('*'); star >= 0; star = text.indexOf('*', star + 1)) {
      Matcher array =
          ARRAY
              .matcher(text)
              .region(Math.max(0, star - NEAR), Math.min(text.length(), star + NEAR));
      while (array.find()) {
        if (array.start(2) == star + 1) {
          long length = Long.parseLong(array.group(2));
          numbers += length;
          FbxDecoder.checkNumbers(file, numbers);
          FbxDecoder.expect(census, array.group(1), length);
        }
      }
    }
  }

  FbxNode parse() throws FormatException {
    if (text.startsWith("Kaydara FBX Binary")) {
      throw new FormatException(
          file, "the file is binary FBX that was damaged by being copied as text");
    }
    checkSize();
    FbxNode root = FbxNode.named("");
    readChildren(root, 0);
    return root;
  }

  private void readChildren(FbxNode parent, int depth) throws FormatException {
    if (depth > FbxNode.MOST_DEPTH) {
      throw failure("records are nested too deeply");
    }
    FbxNode current = null;
    for (String token = next(); !token.equals(depth == 0 ? "" : "}"); token = next()) {
      if (token.isEmpty()) {
        throw failure("the file ends before a closing brace");
      } else if (token.endsWith(":")) {
        current = parent.add(token.substring(0, token.length() - 1));
      } else if (current == null || token.equals("}")) {
        throw failure("the content is no FBX");
      } else if (token.equals("{")) {
        readChildren(current, depth + 1);
      } else {
        current.with(token.startsWith("*") ? readArray() : valueOf(token));
      }
    }
  }

  private FbxValue readArray() throws FormatException {
    if (!next().equals("{")) {
      throw failure("an array lacks its opening brace");
    }
    DoubleStream.Builder numbers = DoubleStream.builder();
    for (String token = next(); !token.equals("}"); token = next()) {
      if (!token.equals("a:")) {
        String word = token;
        numbers.add(
            Statements.parseNumber(word).orElseThrow(() -> failure("'" + word + "' is no number")));
      }
    }
    return new FbxValue.Numbers(numbers.build().toArray(), false);
  }

  private static FbxValue valueOf(String token) {
    if (token.startsWith("\"")) {
      return new FbxValue.Text(token.substring(1, token.length() - 1).replace("&quot;", "\""));
    }
    if (WHOLE.matcher(token).matches()) {
      return new FbxValue.Whole(new BigDecimal(token).longValue(), true);
    }
    OptionalDouble number = Statements.parseNumber(token);
    return number.isPresent() ? new FbxValue.Real(number.getAsDouble()) : new FbxValue.Text(token);
  }

  /** The next word, brace or quoted text; empty at the end. */
  private String next() throws FormatException {
    skipSeparators();
    int start = position;
    if (start == text.length()) {
      return "";
    }
    char first = text.charAt(position++);
    if (first == '"') {
      int closing = text.indexOf('"', position);
      if (closing < 0) {
        throw failure("a text lacks its closing quote");
      }
      position = closing + 1;
    } else if (first != '{' && first != '}') {
      while (position < text.length() && !endsWord(position)) {
        position++;
      }
    }
    return text.substring(start, position);
  }

  private boolean endsWord(int index) {
    char letter = text.charAt(index);
    return letter <= ' ' || ",{}\";".indexOf(letter) >= 0 || text.charAt(index - 1) == ':';
  }

  private void skipSeparators() {
    boolean inComment = false;
    for (; position < text.length(); position++) {
      char letter = text.charAt(position);
      inComment = letter == ';' || (inComment && letter != '\n' && letter != '\r');
      if (!inComment && letter > ' ' && letter != ',') {
        return;
      }
    }
  }

  private FormatException failure(String problem) {
    return new FormatException(file, (int) text.substring(0, position).lines().count(), problem);
  }
}
