package org.cga.formats.gis.shapefile;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cga.formats.gis.Feature;
import org.cga.formats.gis.Layer;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.resource.Resource;

/**
 * Reads the records of a .shp file. It follows the index if there is one, since editing leaves dead
 * records behind and puts changed ones at the end.
 */
final class ShpReader implements Closeable {
  private final Resource file;
  private final Optional<ByteBuffer> index;
  private InputStream stream;
  private long position;
  private long end;
  private int count;

  ShpReader(
      Resource file,
      List<Layer.Content> wanted,
      Optional<Resource> indexFile,
      Consumer<String> warnings)
      throws IOException {
    this.file = file;
    index = indexFile.isPresent() ? Optional.of(indexOf(indexFile.get())) : Optional.empty();
    stream = file.open();
    try {
      readHeader(wanted, warnings);
    } catch (IOException failure) {
      stream.close();
      throw failure;
    }
  }

  private static ByteBuffer indexOf(Resource indexFile) throws IOException {
    ByteBuffer index = ByteBuffer.wrap(indexFile.read());
    if (index.limit() < Shp.HEADER_BYTES
        || index.getInt(0) != Shp.FILE_CODE
        || 2L * index.getInt(24) > index.limit()) {
      throw new FormatException(
          indexFile, "the index is damaged; delete it to read the .shp file without");
    }
    return index
        .limit(Math.max(Shp.HEADER_BYTES, 2 * Math.max(0, index.getInt(24))))
        .position(Shp.HEADER_BYTES);
  }

  private void readHeader(List<Layer.Content> wanted, Consumer<String> warnings)
      throws IOException {
    ByteBuffer header = ByteBuffer.wrap(stream.readNBytes(Shp.HEADER_BYTES));
    if (header.limit() < Shp.HEADER_BYTES || header.getInt(0) != Shp.FILE_CODE) {
      throw new FormatException(file, "this is no Shapefile: it does not start as one");
    }
    position = Shp.HEADER_BYTES;
    end = 2 * Integer.toUnsignedLong(header.getInt(24));
    int type = header.order(ByteOrder.LITTLE_ENDIAN).getInt(32);
    Set<Layer.Content> contents = contentsOf(header.array());
    if (wanted.stream().noneMatch(contents::contains)) {
      throw new FormatException(
          file,
          contents.isEmpty()
              ? "it holds geometries of the unknown type " + type
              : "it holds "
                  + contents.iterator().next()
                  + (wanted.contains(Layer.Content.LINES)
                      ? ", but streets are lines"
                      : ", but initial shapes are "
                          + wanted.stream()
                              .map(String::valueOf)
                              .collect(Collectors.joining(" or "))));
    }
    if (type / Shp.WITH_Z == Shp.WITH_M / Shp.WITH_Z) {
      warnings.accept("its measures (M) are ignored");
    }
  }

  /** What a file that starts with these bytes may have. */
  static Set<Layer.Content> contentsOf(byte[] start) {
    if (start.length < Shp.HEADER_BYTES) {
      return Set.of(Layer.Content.values());
    }
    return switch (plainType(ByteBuffer.wrap(start).order(ByteOrder.LITTLE_ENDIAN).getInt(32))) {
      case Shp.NOTHING -> Set.of(Layer.Content.values());
      case Shp.POINT, Shp.MULTIPOINT -> Set.of(Layer.Content.POINTS);
      case Shp.LINE -> Set.of(Layer.Content.LINES);
      case Shp.POLYGON, Shp.MULTIPATCH -> Set.of(Layer.Content.POLYGONS);
      default -> Set.of();
    };
  }

  private static int plainType(int type) {
    return type < Shp.MULTIPATCH ? type % Shp.WITH_Z : type;
  }

  /** A feature without properties. */
  Optional<Feature> next() throws IOException {
    if (index.isPresent() ? index.get().remaining() < Long.BYTES : position >= end) {
      return Optional.empty();
    }
    count++;
    try {
      if (index.isPresent()) {
        moveTo(2 * Integer.toUnsignedLong(index.get().getInt()));
        index.get().getInt();
      }
      ByteBuffer content = read(2L * read(Shp.RECORD_HEADER_BYTES).getInt(4));
      return Optional.of(featureOf(content.order(ByteOrder.LITTLE_ENDIAN)));
    } catch (EOFException cutShort) {
      throw new FormatException(
          file, "the file is cut short or damaged at record " + count, cutShort);
    }
  }

  private void moveTo(long offset) throws IOException {
    if (offset < position) {
      stream.close();
      stream = file.open();
      position = 0;
    }
    stream.skipNBytes(offset - position);
    position = offset;
  }

  private ByteBuffer read(long length) throws IOException {
    byte[] bytes =
        length < 0 || length > Integer.MAX_VALUE ? new byte[0] : stream.readNBytes((int) length);
    if (bytes.length != length) {
      throw new EOFException();
    }
    position += length;
    return ByteBuffer.wrap(bytes);
  }

  private static Feature featureOf(ByteBuffer content) {
    try {
      int type = content.getInt();
      boolean hasHeights = type / Shp.WITH_Z == 1;
      return switch (plainType(type)) {
        case Shp.NOTHING -> Feature.EMPTY;
        case Shp.POINT ->
            Feature.of(
                List.of(),
                List.of(),
                List.of(
                    positionAt(
                        content,
                        hasHeights ? content.getDouble(Integer.BYTES + 2 * Double.BYTES) : 0)));
        case Shp.MULTIPOINT ->
            Feature.of(
                List.of(), List.of(), positionsOf(content, countIn(afterBox(content)), hasHeights));
        case Shp.LINE -> Feature.of(List.of(), ringsOf(content, hasHeights), List.of());
        case Shp.POLYGON ->
            Feature.of(
                RingNesting.partsOf(
                    ringsOf(content, hasHeights).stream().map(Shp::turnedRound).toList()),
                List.of(),
                List.of());
        case Shp.MULTIPATCH -> Feature.of(patchesOf(content), List.of(), List.of());
        default -> Feature.damaged("has a geometry of the unknown type " + type);
      };
    } catch (BufferUnderflowException
        | IndexOutOfBoundsException
        | IllegalArgumentException damaged) {
      return Feature.damaged("has a damaged geometry");
    }
  }

  private static List<List<Vec3>> ringsOf(ByteBuffer content, boolean hasHeights) {
    int ringCount = countIn(afterBox(content));
    int pointCount = countIn(content);
    int[] starts = numbersIn(content, ringCount);
    return split(positionsOf(content, pointCount, hasHeights), starts);
  }

  private static List<Feature.Part> patchesOf(ByteBuffer content) {
    int partCount = countIn(afterBox(content));
    int pointCount = countIn(content);
    int[] starts = numbersIn(content, partCount);
    int[] types = numbersIn(content, partCount);
    return Patches.polygonsOf(split(positionsOf(content, pointCount, true), starts), types);
  }

  private static int[] numbersIn(ByteBuffer content, int count) {
    return IntStream.range(0, count).map(unused -> content.getInt()).toArray();
  }

  private static List<List<Vec3>> split(List<Vec3> points, int[] starts) {
    return IntStream.range(0, starts.length)
        .mapToObj(
            part ->
                points.subList(
                    starts[part], part + 1 < starts.length ? starts[part + 1] : points.size()))
        .toList();
  }

  private static ByteBuffer afterBox(ByteBuffer content) {
    return content.position(content.position() + Shp.BOX_BYTES);
  }

  private static int countIn(ByteBuffer content) {
    return Objects.checkIndex(content.getInt(), content.limit());
  }

  private static List<Vec3> positionsOf(ByteBuffer content, int count, boolean hasHeights) {
    // The heights follow the points and their own range.
    int heights = content.position() + 2 * Double.BYTES * (count + 1);
    List<Vec3> points = new ArrayList<>();
    for (int point = 0; point < count; point++) {
      points.add(
          positionAt(content, hasHeights ? content.getDouble(heights + point * Double.BYTES) : 0));
    }
    return points;
  }

  /** Numbers below -1e38 stand for no data. */
  private static Vec3 positionAt(ByteBuffer content, double height) {
    return new Vec3(content.getDouble(), content.getDouble(), height < -1e38 ? Double.NaN : height);
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }
}
