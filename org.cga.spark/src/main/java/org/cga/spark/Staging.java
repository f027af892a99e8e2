package org.cga.spark;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.net.URI;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;
import org.cga.formats.tiles.Tileset;
import org.cga.runtime.extension.FormatException;

/**
 * A hidden folder beside the tileset, on any file system that Spark can write. Tasks put whole
 * files there, perhaps twice, and only a job that succeeds moves them into place.
 */
final class Staging implements Serializable, Closeable {
  private static final long serialVersionUID = 1;
  private static final Pattern TABLE_PART =
      Pattern.compile("\\.?(part-.*\\.parquet|_SUCCESS)(\\.crc)?");

  private final Broadcast<SerializableConfiguration> configuration;
  private final Path target;
  private final Path folder;

  Staging(JavaSparkContext spark, Configuration hadoop, String tileset) throws IOException {
    configuration = spark.broadcast(new SerializableConfiguration(hadoop));
    target = new Path(tileset).getFileSystem(hadoop).makeQualified(new Path(tileset));
    folder = new Path(target.getParent(), ".cga-" + UUID.randomUUID());
    if (!fileName().endsWith("tileset.json")) {
      throw new FormatException(
          tileset + ": Spark writes 3D Tiles, so the name is to end in tileset.json");
    }
    if (files().exists(target) && files().getFileStatus(target).isDirectory()) {
      throw new FormatException(tileset + ": it is a folder");
    }
    if (!files().mkdirs(new Path(folder, "unfinished"))) {
      throw new FormatException(tileset + ": its folder cannot be written");
    }
  }

  String fileName() {
    return target.getName();
  }

  private String tableName() {
    return fileName().replaceFirst("\\.json$", "_reports.parquet");
  }

  /** Where the table of reports is to be written. */
  String table() {
    return new Path(folder, tableName()).toString();
  }

  /** Refuses to go on if the new table would replace one of these files. */
  void protect(String[] inputs) throws FormatException {
    Path table = new Path(target.getParent(), tableName());
    if (Stream.of(inputs)
        .map(it -> new Path(URI.create(it)))
        .anyMatch(it -> it.equals(table) || table.equals(it.getParent()))) {
      throw new FormatException(table + ": the job reads it, and would replace it");
    }
  }

  /** Without the checksums that Hadoop puts beside local files. */
  private FileSystem files() throws IOException {
    FileSystem files = target.getFileSystem(configuration.value().value());
    return files instanceof LocalFileSystem local ? local.getRaw() : files;
  }

  /** The file appears when it is closed. One that is there already has the same bytes. */
  OutputStream create(String path) throws IOException {
    FileSystem files = files();
    Path draft = new Path(folder, "unfinished/" + UUID.randomUUID());
    Path whole = new Path(folder, path);
    return new ByteArrayOutputStream() {
      @Override
      public void close() throws IOException {

        if (!files.exists(draft.getParent())) {
          throw new FormatException(
              folder + " is not on this machine; write to a file system that all executors share");
        }
        try (OutputStream file = open(files, draft)) {
          writeTo(file);
        }
        if (!(files.mkdirs(whole.getParent()) && files.rename(draft, whole))
            && !files.exists(whole)) {
          throw new IOException(whole + ": it cannot be written");
        }
      }
    };
  }

  /** Without its native library, Hadoop starts a process for each local file, to set its mode. */
  private static OutputStream open(FileSystem files, Path path) throws IOException {
    return files instanceof RawLocalFileSystem local
        ? Files.newOutputStream(local.pathToFile(path).toPath())
        : files.create(path);
  }

  /** Replaces the older tiles, table and main file. Other files in their folders stay. */
  void commit(String tiles) throws IOException {
    replace(tiles, Tileset::isOwnName);
    replace(tableName(), TABLE_PART.asMatchPredicate());
    files().delete(target, false);
    move(new Path(folder, fileName()), target);
  }

  private void replace(String name, Predicate<String> isOwn) throws IOException {
    FileSystem files = files();
    Path place = new Path(target.getParent(), name);
    files.mkdirs(place);
    Set<String> fresh = new HashSet<>();
    Path staged = new Path(folder, name);
    for (FileStatus file : files.exists(staged) ? files.listStatus(staged) : new FileStatus[0]) {
      Path destination = new Path(place, file.getPath().getName());
      fresh.add(destination.getName());
      files.delete(destination, false);
      move(file.getPath(), destination);
    }
    for (FileStatus file : files.listStatus(place)) {
      if (!fresh.contains(file.getPath().getName()) && isOwn.test(file.getPath().getName())) {
        files.delete(file.getPath(), false);
      }
    }
  }

  private void move(Path from, Path to) throws IOException {
    if (!files().rename(from, to)) {
      throw new IOException(to + ": it cannot be written");
    }
  }

  @Override
  public void close() throws IOException {
    files().delete(folder, true);
  }
}
