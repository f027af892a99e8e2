package org.cga.tests.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import org.cga.runtime.decode.Cache;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.extension.Extensions;
import org.cga.runtime.resource.FolderWorkspace;

/** Prints the processor's seconds that a new process takes to read a model, and then images. */
public final class FirstReads {
  private FirstReads() {}

  /** The arguments are the cache's folder or nothing for none, the model, and the images. */
  public static void main(String[] arguments) throws IOException {
    Cache cache = arguments[0].isEmpty() ? Cache.standard() : Cache.onDisk(Path.of(arguments[0]));
    ContentLoader loader = ContentLoader.of(Extensions.installed(), cache);
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    long start = clock.getCurrentThreadCpuTime();
    loader.asset(FolderWorkspace.open(Path.of(arguments[1])));
    long middle = clock.getCurrentThreadCpuTime();
    for (int index = 2; index < arguments.length; index++) {
      loader.image(FolderWorkspace.open(Path.of(arguments[index])));
    }
    long end = clock.getCurrentThreadCpuTime();
    System.out.println((middle - start) / 1e9 + " " + (end - middle) / 1e9);
  }
}
