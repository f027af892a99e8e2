package org.cga.cli.internal.generate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.cga.cli.internal.CommandFailure;
import org.cga.runtime.decode.Cache;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.extension.Extensions;
import picocli.CommandLine.Option;

/**
 * The flags of the cache on disk. The comments of a test case, being untrusted, cannot give them.
 */
public final class CacheOptions {
  private static final long MEGABYTE = 1_000_000;

  @Option(
      names = "--cache",
      paramLabel = "DIR",
      description = "Keep decoded models and images in this folder, for later runs.")
  private Optional<Path> folder = Optional.empty();

  @Option(
      names = "--cache-size",
      paramLabel = "MB",
      description = "The most that the cache may hold. Default: 1000.")
  private Optional<Integer> megabytes = Optional.empty();

  public ContentLoader loader() throws IOException {
    if (megabytes.isPresent() && (folder.isEmpty() || megabytes.get() < 1)) {
      throw CommandFailure.wrongUsage("--cache-size takes a number from 1, and needs --cache");
    }
    if (folder.isEmpty()) {
      return ContentLoader.standard();
    }
    Cache cache =
        megabytes.isPresent()
            ? Cache.onDisk(folder.get(), megabytes.get() * MEGABYTE)
            : Cache.onDisk(folder.get());
    return ContentLoader.of(Extensions.installed(), cache);
  }
}
