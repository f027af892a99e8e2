package org.cga.formats.internal.gis.shapefile;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cga.formats.internal.gis.Feature;
import org.cga.formats.internal.gis.Layer;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.resource.Resource;

/**
 * Reads the records of a .shp file. It follows the index if there is one, since editing leaves dead
 * records behind and puts changed ones at the end.
 */
final class ShpReader implements Closeable {
  private final Resource file;
  private final Layer.Content wanted;
  private final Optional<ByteBuffer> index;
  private InputStream stream;
  private long position;
  private long end;
  private int count;

  ShpReader(Resource file, Layer.Content wanted, Optional<Resource> indexFile) throws IOException {
    this.file = file;
    this.wanted = wanted;
    index = indexFile.isPresent() ? Optional.of(indexOf(indexFile.get())) : Optional.empty();
    stream = file.open();
    try {
      readHeader();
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

  private void readHeader() throws IOException {
    ByteBuffer header = ByteBuffer.wrap(stream.readNBytes(Shp.HEADER_BYTES));
    if (header.limit() < Shp.HEADER_BYTES || header.getInt(0) != Shp.FILE_CODE) {
      throw new FormatException(file, "this is no Shapefile: it does not start as one");
    }
    position = Shp.HEADER_BYTES;
    end = 2 * Integer.toUnsignedLong(header.getInt(24));
    int type = header.order(ByteOrder.LITTLE_ENDIAN).getInt(32);
    boolean wantsLines = wanted == Layer.Content.LINES;
    if (type != Shp.NOTHING && !(wantsLines ? isLine(type) : isPolygon(type))) {
      String other = type == Shp.MULTIPATCH ? "multipatches" : "points";
      String content = isLine(type) ? "lines" : isPolygon(type) ? "polygons" : other;
      throw new FormatException(
          file,
          "it holds "
              + content
              + (wantsLines ? ", but streets are lines" : ", but initial shapes are polygons"));
    }
  }

  private static boolean isLine(int type) {
    return type == Shp.LINE || type == Shp.LINE_Z || type == Shp.LINE_M;
  }

  private static boolean isPolygon(int type) {
    return type == Shp.POLYGON || type == Shp.POLYGON_Z || type == Shp.POLYGON_M;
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
      if (isLine(type)) {
        return Feature.defective("is no polygon", ringsOf(content, false), Map.of());
      }
      if (!isPolygon(type)) {
        return Feature.defective(
            type == Shp.NOTHING ? "has no geometry" : "is no polygon", Map.of());
      }
      return Feature.of(RingNesting.partsOf(ringsOf(content, type == Shp.POLYGON_Z)), Map.of());
    } catch (BufferUnderflowException
        | IndexOutOfBoundsException
        | IllegalArgumentException damaged) {
      return Feature.defective("has a damaged geometry", Map.of());
    }
  }

  private static List<List<Vec3>> ringsOf(ByteBuffer content, boolean hasHeights) {
    content.position(content.position() + Shp.BOX_BYTES);
    int ringCount = Objects.checkIndex(content.getInt(), content.limit());
    int pointCount = Objects.checkIndex(content.getInt(), content.limit());
    int[] starts =
        IntStream.rangeClosed(0, ringCount)
            .map(ring -> ring < ringCount ? content.getInt() : pointCount)
            .toArray();
    // The heights follow the points and their own range.
    int heights = content.position() + 2 * Double.BYTES * (pointCount + 1);
    List<Vec3> points = new ArrayList<>();
    for (int point = 0; point < pointCount; point++) {
      double height = hasHeights ? content.getDouble(heights + point * Double.BYTES) : 0;
      // Numbers below -1e38 stand for no data.
      points.add(
          new Vec3(content.getDouble(), content.getDouble(), height < -1e38 ? Double.NaN : height));
    }
    return IntStream.range(0, ringCount)
        .mapToObj(ring -> points.subList(starts[ring], starts[ring + 1]))
        .toList();
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }
}
