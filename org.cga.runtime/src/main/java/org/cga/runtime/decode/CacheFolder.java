package org.cga.runtime.decode;

import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;
import org.cga.runtime.log.Log;
import org.cga.runtime.resource.Digests;
import org.cga.runtime.resource.IoProblems;

/**
 * Bytes by key, in a folder of limited size that processes share without locks. An entry appears
 * whole, by a move, and ends in a checksum of its key and content. Anything that goes wrong with
 * one only makes it absent. Files of other names are left alone. Thread-safe.
 */
final class CacheFolder {
  private static final String ENDING = ".cgacache";

  /** Entries, and the drafts that a killed process leaves. */
  private static final Pattern OWN_NAME = Pattern.compile("[0-9a-f]{64}(-\\d+)?\\.cgacache");

  /** What the smallest file takes of a disk. */
  private static final long BLOCK_BYTES = 4096;

  /** Trimming frees one part in so many, so that the folder is not listed for each entry. */
  private static final int PARTS = 8;

  private final Path folder;
  private final long mostBytes;
  private final AtomicBoolean hasWarned = new AtomicBoolean();

  /** How much this process may write before it looks at the folder again. */
  private long allowance;

  private record Stored(Path file, long bytes, FileTime used) {}

  CacheFolder(Path folder, long mostBytes) throws IOException {
    if (mostBytes < 1) {
      throw new IllegalArgumentException("a cache needs a size above zero");
    }
    this.folder = Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
    this.mostBytes = mostBytes;
  }

  Optional<ByteBuffer> read(String key) {
    Path file = folder.resolve(nameOf(key) + ENDING);
    byte[] bytes;
    try {
      if (!Files.isRegularFile(file) || !fits(Files.size(file))) {
        return Optional.empty();
      }
      bytes = Files.readAllBytes(file);
    } catch (IOException failure) {
      Log.log(Level.DEBUG, () -> "the cache cannot read " + IoProblems.describe(failure));
      return Optional.empty();
    }
    int length = bytes.length - Integer.BYTES;
    if (length < 0 || ByteBuffer.wrap(bytes).getInt(length) != checksum(key, bytes, length)) {
      Log.log(Level.INFO, () -> file + " is damaged, and is made again");
      return Optional.empty();
    }
    // In a folder that is only for reading this fails, and does no harm.
    file.toFile().setLastModified(System.currentTimeMillis());
    return Optional.of(ByteBuffer.wrap(bytes, 0, length));
  }

  void write(String key, byte[] content) {
    long size = (long) content.length + Integer.BYTES;
    if (!fits(size)) {
      return;
    }
    try {
      makeRoom(Math.max(size, BLOCK_BYTES));
      Path draft = Files.createTempFile(folder, nameOf(key) + "-", ENDING);
      try {
        try (DataOutputStream out = new DataOutputStream(Files.newOutputStream(draft))) {
          out.write(content);
          out.writeInt(checksum(key, content, content.length));
        }
        Files.move(draft, folder.resolve(nameOf(key) + ENDING), StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException failure) {
      Level level = hasWarned.getAndSet(true) ? Level.DEBUG : Level.WARNING;
      Log.log(level, () -> "the cache cannot be written: " + IoProblems.describe(failure));
    }
  }

  /** One entry may not push out more than half of the others, and must fit into an array. */
  private boolean fits(long size) {
    return Math.max(size, BLOCK_BYTES) <= Math.min(mostBytes / 2, 1 << 30);
  }

  private synchronized void makeRoom(long bytes) throws IOException {
    if (bytes > allowance) {
      allowance = Math.max(bytes, mostBytes / PARTS);
      trimTo(mostBytes - allowance);
    }
    allowance -= bytes;
  }

  private void trimTo(long bytes) throws IOException {
    List<Stored> latestFirst = list();
    latestFirst.sort(Comparator.comparing(Stored::used).reversed());
    long total = 0;
    for (Stored entry : latestFirst) {
      total += entry.bytes;
      if (total > bytes) {
        Files.deleteIfExists(entry.file);
      }
    }
  }

  private List<Stored> list() throws IOException {
    List<Stored> entries = new ArrayList<>();
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(
            folder, it -> OWN_NAME.matcher(it.getFileName().toString()).matches())) {
      for (Path file : files) {
        try {
          BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
          entries.add(
              new Stored(file, Math.max(facts.size(), BLOCK_BYTES), facts.lastModifiedTime()));
        } catch (NoSuchFileException gone) {
          Log.log(Level.TRACE, () -> "another process has taken " + file);
        }
      }
    }
    return entries;
  }

  private static String nameOf(String key) {
    return Digests.sha256(key.getBytes(StandardCharsets.UTF_8));
  }

  private static int checksum(String key, byte[] content, int length) {
    CRC32C sum = new CRC32C();
    sum.update(key.getBytes(StandardCharsets.UTF_8));
    sum.update(content, 0, length);
    return (int) sum.getValue();
  }
}
