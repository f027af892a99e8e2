package org.cga.formats.internal.usd;

import io.airlift.compress.MalformedInputException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cga.formats.internal.usd.UsdLayer.Damage;
import org.cga.formats.internal.usd.UsdLayer.Field;

/** Reads a layer in the binary encoding, from its version 0.7 of 2018 on. */
final class UsdCrate {
  static final String MAGIC = "PXR-USDC";
  private static final int LONGEST_PATH = 4096;

  private final ByteBuffer data;
  private final CrateBytes packed;
  private final Map<String, Integer> sections = new HashMap<>();

  private UsdCrate(byte[] bytes) {
    data = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    packed = new CrateBytes(data);
  }

  static UsdLayer parse(String file, byte[] bytes) {
    try {
      return new UsdCrate(bytes).read(file);
    } catch (BufferUnderflowException
        | IndexOutOfBoundsException
        | IllegalArgumentException
        | ArithmeticException
        | MalformedInputException damage) {
      throw new Damage("its binary content is damaged");
    }
  }

  private UsdLayer read(String file) {
    if (data.get(8) != 0 || data.get(9) < 7) {
      throw new Damage(
          "its encoding has the version "
              + data.get(8)
              + "."
              + data.get(9)
              + "; usdcat converts it");
    }
    data.position(Math.toIntExact(data.getLong(16)));
    for (int left = packed.count(); left > 0; left--) {
      byte[] name = new byte[16];
      data.get(name);
      sections.put(
          new String(name, StandardCharsets.US_ASCII).trim(), Math.toIntExact(data.getLong()));
      data.getLong();
    }
    enter("TOKENS");
    ByteBuffer letters = packed.unpacked(packed.count());
    List<String> tokens =
        List.of(StandardCharsets.UTF_8.decode(letters).toString().split("\0", -1));
    List<String> strings = new ArrayList<>();
    for (int left = enter("STRINGS"); left > 0; left--) {
      strings.add(tokens.get(data.getInt()));
    }
    int[] names = packed.integers(enter("FIELDS"));
    ByteBuffer representations = packed.unpacked(8L * names.length);
    int[] fieldSets = packed.integers(enter("FIELDSETS"));
    List<String> paths = paths(tokens);
    int[] pathOfSpec = packed.integers(enter("SPECS"));
    int[] fieldsOfSpec = packed.integers(pathOfSpec.length);

    CrateValues values = new CrateValues(data, packed, tokens, strings, paths);
    Field[] fields = new Field[names.length];
    Arrays.setAll(fields, index -> values.of(representations.getLong(8 * index)));
    UsdLayer layer = new UsdLayer(file);
    for (int spec = 0; spec < pathOfSpec.length; spec++) {
      for (int at = fieldsOfSpec[spec]; fieldSets[at] >= 0; at += packed.checked(1)) {
        layer.put(
            paths.get(pathOfSpec[spec]), tokens.get(names[fieldSets[at]]), fields[fieldSets[at]]);
      }
    }
    return layer;
  }

  /** Every section starts with a count. */
  private int enter(String section) {
    if (!sections.containsKey(section)) {
      throw new Damage("it has no " + section);
    }
    data.position(sections.get(section));
    return packed.count();
  }

  /**
   * The tree is stored depth first. A jump says whether a child follows, and where a sibling is.
   */
  private List<String> paths(List<String> tokens) {
    String[] paths = new String[enter("PATHS")];
    Arrays.fill(paths, "");
    int count = packed.count();
    int[] indices = packed.integers(count);
    int[] elements = packed.integers(count);
    int[] jumps = packed.integers(count);
    String[] parents = new String[count];
    for (int at = 0; at < count; at++) {
      String element = tokens.get(Math.abs(elements[at]));
      String path = "/";
      if (parents[at] != null) {
        path =
            elements[at] < 0 || element.startsWith("{")
                ? parents[at] + (elements[at] < 0 ? "." : "") + element
                : UsdLayer.childOf(parents[at], element);
      }
      if (packed.checked(path.length()) > LONGEST_PATH) {
        throw new Damage("it is nested too deeply");
      }
      paths[indices[at]] = path;
      if (jumps[at] > 0 || jumps[at] == -1) {
        parents[at + 1] = path;
      }
      if (jumps[at] >= 0) {
        parents[at + Math.max(1, jumps[at])] = parents[at];
      }
    }
    return List.of(paths);
  }
}
