package org.cga.formats.tiles;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.value.FloatValue;
import org.cga.runtime.value.Value;

/**
 * Buildings and prototypes as blobs. That of a building starts with its size, so that blobs are
 * ordered by it.
 */
final class BuildingBytes {
  private BuildingBytes() {}

  static double sizeOf(Blob building) {
    return ByteBuffer.wrap(building.bytes()).getDouble();
  }

  static Region regionOf(Blob building) {
    return region(ByteBuffer.wrap(building.bytes()).position(3 * Double.BYTES));
  }

  private static Region region(ByteBuffer in) {
    return new Region(
        in.getDouble(),
        in.getDouble(),
        in.getDouble(),
        in.getDouble(),
        in.getDouble(),
        in.getDouble());
  }

  static Blob of(Building building) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    Region region = building.region();
    write(out, building.size(), building.place().x(), building.place().y());
    write(out, region.west(), region.south(), region.east(), region.north());
    write(out, region.lowest(), region.highest());
    out.writeInt(building.properties().size());
    for (Map.Entry<String, Value> property : building.properties().entrySet()) {
      write(out, property.getKey());
      out.writeBoolean(property.getValue() instanceof FloatValue);
      if (property.getValue() instanceof FloatValue number) {
        out.writeDouble(number.value());
      } else {
        write(out, property.getValue().text());
      }
    }
    write(out, building.body());
    out.writeInt(building.placements().size());
    for (Placement placement : building.placements()) {
      Rotation turn = placement.frame().rotation();
      out.writeInt(placement.prototype());
      for (Vec3 vector :
          List.of(placement.scale(), placement.frame().origin(), turn.z(), turn.x())) {
        write(out, vector);
      }
    }
    return Blob.of(bytes.toByteArray());
  }

  static Building building(Blob blob) {
    ByteBuffer in = ByteBuffer.wrap(blob.bytes());
    double size = in.getDouble();
    Vec2 place = new Vec2(in.getDouble(), in.getDouble());
    Region region = region(in);
    SortedMap<String, Value> properties = new TreeMap<>();
    for (int left = in.getInt(); left > 0; left--) {
      properties.put(text(in), in.get() != 0 ? Value.of(in.getDouble()) : Value.of(text(in)));
    }
    List<Batch> body = batches(in);
    List<Placement> placements = new ArrayList<>();
    for (int left = in.getInt(); left > 0; left--) {
      placements.add(
          new Placement(
              in.getInt(),
              vector(in),
              new Frame(vector(in), Rotation.withZ(vector(in), vector(in)))));
    }
    return new Building(size, place, region, properties, body, placements);
  }

  static Blob ofPrototype(List<Batch> batches) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    write(new DataOutputStream(bytes), batches);
    return Blob.of(bytes.toByteArray());
  }

  static List<Batch> prototype(Blob blob) {
    return batches(ByteBuffer.wrap(blob.bytes()));
  }

  private static void write(DataOutputStream out, List<Batch> batches) throws IOException {
    out.writeInt(batches.size());
    for (Batch batch : batches) {
      write(out, batch.paint().material());
      out.writeInt(batch.paint().uvChannels());
      write(out, batch.paint().shade());
      int numbers = batch.vertexCount() * batch.width();
      out.writeInt(numbers);
      out.writeInt(batch.cornerCount());
      byte[] bytes = new byte[Math.multiplyExact(numbers + batch.cornerCount(), Float.BYTES)];
      batch.writeNumbers(ByteBuffer.wrap(bytes));
      out.write(bytes);
    }
  }

  private static List<Batch> batches(ByteBuffer in) {
    List<Batch> batches = new ArrayList<>();
    for (int left = in.getInt(); left > 0; left--) {
      Paint paint = new Paint(text(in), in.getInt(), vector(in));
      float[] rows = new float[in.getInt()];
      int[] corners = new int[in.getInt()];
      in.asFloatBuffer().get(rows);
      in.position(in.position() + rows.length * Float.BYTES);
      in.asIntBuffer().get(corners);
      in.position(in.position() + corners.length * Integer.BYTES);
      batches.add(new Batch(paint, rows, corners));
    }
    return batches;
  }

  private static void write(DataOutputStream out, double... numbers) throws IOException {
    for (double number : numbers) {
      out.writeDouble(number);
    }
  }

  private static void write(DataOutputStream out, Vec3 vector) throws IOException {
    out.writeFloat((float) vector.x());
    out.writeFloat((float) vector.y());
    out.writeFloat((float) vector.z());
  }

  private static void write(DataOutputStream out, String text) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static Vec3 vector(ByteBuffer in) {
    return new Vec3(in.getFloat(), in.getFloat(), in.getFloat());
  }

  private static String text(ByteBuffer in) {
    byte[] bytes = new byte[in.getInt()];
    in.get(bytes);
    return new String(bytes, StandardCharsets.UTF_8);
  }
}
