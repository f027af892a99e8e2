package org.cga.formats.internal.design;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.program.DesignReader;
import org.cga.runtime.resource.DecodedText;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.Workspace;

/**
 * A design is a JSON object that holds its graph twice: as nodes and edges, and in the member
 * {@code cga} as the text of rules. Only that is read, since it is what other programs compile.
 */
public final class VisualCgaReader implements DesignReader {
  private static final String VERSION = "0.1";
  private static final Pattern PLACE = Pattern.compile("line \\d+ column \\d+");

  @Override
  public String name() {
    return "Visual CGA designs";
  }

  @Override
  public Resource rulesOf(Resource design) {
    return design instanceof Rules ? design : new Rules(design);
  }

  private static String textOf(Resource design) throws IOException {
    Map<String, String> members = membersOf(DecodedText.of(design.read()).text());
    String version = members.get("version");
    if (version == null) {
      throw new FormatException("it has no 'version', so it is no Visual CGA design");
    }
    if (!version.equals(VERSION)) {
      throw new FormatException(
          "it is a Visual CGA design of version "
              + version
              + ", and only "
              + VERSION
              + " is known");
    }
    String rules = members.getOrDefault("cga", "");
    if (rules.isBlank()) {
      throw new FormatException("the design has no rules in 'cga'; save it again in CityEngine");
    }
    return rules;
  }

  /** Those of the outermost object that are texts or numbers. */
  private static Map<String, String> membersOf(String json) throws IOException {
    Map<String, String> members = new HashMap<>();
    try (JsonReader reader = new JsonReader(new StringReader(json))) {
      reader.beginObject();
      while (reader.hasNext()) {
        String name = reader.nextName();
        if (reader.peek() != JsonToken.STRING && reader.peek() != JsonToken.NUMBER) {
          reader.skipValue();
        } else if (members.put(name, reader.nextString()) != null) {
          throw new FormatException("the design has '" + name + "' twice");
        }
      }
      reader.endObject();
      if (reader.peek() != JsonToken.END_DOCUMENT) {
        throw new FormatException("something follows its JSON");
      }
    } catch (MalformedJsonException | EOFException | IllegalStateException broken) {
      Matcher place = PLACE.matcher(broken.getMessage());
      throw new FormatException(
          "its JSON is "
              + (broken instanceof EOFException ? "cut short" : "not that of a design")
              + (place.find() ? " at " + place.group() : ""));
    }
    return members;
  }

  private record Rules(Resource design) implements Resource {
    @Override
    public String path() {
      return design.path();
    }

    @Override
    public URI uri() {
      return design.uri();
    }

    @Override
    public Workspace workspace() {
      return design.workspace();
    }

    @Override
    public byte[] read() throws IOException {
      return new DecodedText("", StandardCharsets.UTF_8, true).encode(textOf(design));
    }

    @Override
    public String revision() {
      return design.revision();
    }

    @Override
    public Optional<Resource> container() {
      return design.container().or(() -> Optional.of(design));
    }

    @Override
    public String displayName() {
      return design.displayName();
    }
  }
}
