package org.cga.formats.internal.ply;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cga.formats.internal.read.AssetMesh;
import org.cga.formats.internal.read.Statements;
import org.cga.runtime.extension.FormatException;

/**
 * What a PLY file says of itself.
 *
 * @param format {@code ascii}, {@code binary_little_endian} or {@code binary_big_endian}
 * @param textures the images that {@code TextureFile} comments name
 */
record PlyHeader(String format, List<Element> elements, List<String> textures) {
  /** A kind of row, and how many of them follow. */
  record Element(String name, int count, List<Property> properties) {}

  /** One number of a row; or, with a type for its length, a list of them. */
  record Property(String name, Type type, Optional<Type> lengthType) {}

  /** The types of numbers, each with its two names. */
  enum Type {
    CHAR("int8"),
    UCHAR("uint8"),
    SHORT("int16"),
    USHORT("uint16"),
    INT("int32"),
    UINT("uint32"),
    FLOAT("float32"),
    DOUBLE("float64");

    private final String alias;

    Type(String alias) {
      this.alias = alias;
    }

    int bytes() {
      return switch (this) {
        case CHAR, UCHAR -> Byte.BYTES;
        case SHORT, USHORT -> Short.BYTES;
        case INT, UINT, FLOAT -> Integer.BYTES;
        case DOUBLE -> Double.BYTES;
      };
    }

    double read(ByteBuffer data) {
      return switch (this) {
        case CHAR -> data.get();
        case UCHAR -> Byte.toUnsignedInt(data.get());
        case SHORT -> data.getShort();
        case USHORT -> Short.toUnsignedInt(data.getShort());
        case INT -> data.getInt();
        case UINT -> (double) Integer.toUnsignedLong(data.getInt());
        case FLOAT -> data.getFloat();
        case DOUBLE -> data.getDouble();
      };
    }
  }

  /** Reads up to and including {@code end_header}. */
  static PlyHeader read(Statements statement, Consumer<String> warnings) throws FormatException {
    if (!statement.next() || !statement.keyword().equals("ply")) {
      throw statement.failure("the content does not start with 'ply'");
    }
    String format = "ascii";
    List<Element> elements = new ArrayList<>();
    List<String> textures = new ArrayList<>();
    while (statement.next()) {
      String keyword = statement.keyword();
      if (keyword.equals("end_header")) {
        if (elements.stream().noneMatch(element -> element.name.equals("vertex"))) {
          throw statement.failure("the header has no 'element vertex'");
        }
        return new PlyHeader(format, elements, textures);
      } else if (keyword.equals("format")) {
        format = statement.word(1);
      } else if (keyword.equals("element")) {
        elements.add(new Element(statement.word(1), (int) statement.finite(2), new ArrayList<>()));
      } else if (keyword.equals("property") && !elements.isEmpty()) {
        elements.get(elements.size() - 1).properties.add(property(statement));
      } else if (statement.size() > 2 && statement.word(1).equalsIgnoreCase("TextureFile")) {
        textures.add(statement.name(2));
      } else if (!keyword.equals("comment") && !keyword.equals("obj_info")) {
        if (statement.isNumber(0)) {
          break;
        }
        warnings.accept(
            statement.located(
                "ignored: '" + statement.word(0) + "', which is no word of a PLY header"));
      }
    }
    throw statement.failure("the header has no 'end_header'");
  }

  boolean isBinary() {
    return format.startsWith("binary");
  }

  /**
   * The most data that the file can have without passing the limit on corners: in bytes, or for
   * text in words. Empty if lists of another kind make that unknown.
   */
  Optional<Long> mostData() {
    long fixed = 0;
    long perCorner = 0;
    for (Element element : elements) {
      for (Property property : element.properties) {
        fixed += (long) element.count * sizeOf(property.lengthType.orElse(property.type));
        if (property.lengthType.isEmpty() || element.count == 0) {
          continue;
        }
        if (!element.name.equals("face") || !property.name.matches("vertex_ind.*|texcoord")) {
          return Optional.empty();
        }
        perCorner += (property.name.equals("texcoord") ? 2L : 1L) * sizeOf(property.type);
      }
    }
    return perCorner == 0
        ? Optional.empty()
        : Optional.of(fixed + perCorner * AssetMesh.MOST_CORNERS);
  }

  private int sizeOf(Type type) {
    return isBinary() ? type.bytes() : 1;
  }

  private static Property property(Statements statement) throws FormatException {
    return statement.word(1).equals("list")
        ? new Property(statement.word(4), type(statement, 3), Optional.of(type(statement, 2)))
        : new Property(statement.word(2), type(statement, 1), Optional.empty());
  }

  private static Type type(Statements statement, int index) throws FormatException {
    String name = statement.word(index);
    return Stream.of(Type.values())
        .filter(type -> type.name().equalsIgnoreCase(name) || type.alias.equals(name))
        .findFirst()
        .orElseThrow(() -> statement.failure("'" + name + "' is no type of PLY"));
  }
}
