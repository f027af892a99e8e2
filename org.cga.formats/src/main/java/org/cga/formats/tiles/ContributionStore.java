package org.cga.formats.tiles;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.IOUtils;
import org.cga.formats.internal.write.Spool;

/**
 * Keeps contributions in a temporary file, and gives them back tile by tile. Each record names the
 * one before it of its tile, so memory grows only with the number of tiles.
 */
final class ContributionStore implements Closeable {
  private static final long NONE = -1;
  private static final int MOST_REMEMBERED_BYTES = 32 << 20;

  private final Path folder;
  private final FileChannel file;
  private final DataOutputStream out;
  private final Map<TileKey, Long> lastRecords = new HashMap<>();

  /** Where recent prototypes lie, so that they are not written for each model. */
  private final Map<Blob, Long> prototypes = new HashMap<>();

  private long rememberedBytes;
  private long size;

  ContributionStore(Path folder) throws IOException {
    this.folder = folder;
    try {
      file =
          FileChannel.open(
              Files.createTempFile(folder, "cga-", ".spool"),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
    } catch (IOException failure) {
      throw Spool.refusal(folder, failure);
    }
    out = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(file), 1 << 16));
  }

  void add(Contribution contribution) throws IOException {
    byte[] record = new byte[(3 + contribution.prototypes().size()) * Long.BYTES];
    ByteBuffer places = ByteBuffer.wrap(record);
    long building = append(contribution.building().bytes());
    places.putLong(lastRecords.getOrDefault(contribution.tile(), NONE)).putLong(building);
    places.putLong(
        contribution.coarse().equals(contribution.building())
            ? building
            : append(contribution.coarse().bytes()));
    for (Blob prototype : contribution.prototypes()) {
      places.putLong(placeOf(prototype));
    }
    lastRecords.put(contribution.tile(), append(record));
  }

  private long placeOf(Blob prototype) throws IOException {
    if (!prototypes.containsKey(prototype)) {
      if (rememberedBytes > MOST_REMEMBERED_BYTES) {
        prototypes.clear();
        rememberedBytes = 0;
      }
      prototypes.put(prototype, append(prototype.bytes()));
      rememberedBytes += prototype.bytes().length;
    }
    return prototypes.get(prototype);
  }

  private long append(byte[] bytes) throws IOException {
    try {
      out.writeInt(bytes.length);
      out.write(bytes);
    } catch (IOException failure) {
      throw Spool.refusal(folder, failure);
    }
    long start = size;
    size += (long) Integer.BYTES + bytes.length;
    return start;
  }

  /** The tiles by rising code. They can be read from now on. */
  List<TileKey> tiles() throws IOException {
    try {
      out.flush();
    } catch (IOException failure) {
      throw Spool.refusal(folder, failure);
    }
    return lastRecords.keySet().stream().sorted(Comparator.comparingLong(TileKey::code)).toList();
  }

  List<Contribution> read(TileKey tile) throws IOException {
    List<Contribution> contributions = new ArrayList<>();
    Map<Long, Blob> known = new HashMap<>();
    long next = lastRecords.get(tile);
    while (next != NONE) {
      ByteBuffer places = ByteBuffer.wrap(bytesAt(next));
      next = places.getLong();
      List<Blob> blobs = new ArrayList<>();
      while (places.hasRemaining()) {
        long place = places.getLong();
        if (!known.containsKey(place)) {
          known.put(place, Blob.of(bytesAt(place)));
        }
        blobs.add(known.get(place));
      }
      contributions.add(
          new Contribution(tile, blobs.get(0), blobs.get(1), blobs.subList(2, blobs.size())));
    }
    return contributions;
  }

  private byte[] bytesAt(long place) throws IOException {
    ByteBuffer length = ByteBuffer.allocate(Integer.BYTES);
    IOUtils.readFully(file.position(place), length);
    byte[] bytes = new byte[length.getInt(0)];
    IOUtils.readFully(file, ByteBuffer.wrap(bytes));
    return bytes;
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
