package org.cga.runtime.decode;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.util.concurrent.TimeUnit;
import org.cga.runtime.extension.Extension;
import org.cga.runtime.log.Log;
import org.cga.runtime.resource.Resource;

/** The work of a decoder on a file. Its result depends on nothing but the two, and its links. */
record Decoding<T>(Resource file, String purpose, Extension decoder, Cache.Source<T> work)
    implements Cache.Source<T> {
  @Override
  public Decoded<T> load() throws IOException {
    long start = System.nanoTime();
    Decoded<T> decoded = work.load();
    long milliseconds = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
    Log.log(
        Level.DEBUG,
        () -> "decoded " + file.displayName() + " (" + purpose + ") in " + milliseconds + " ms");
    return decoded;
  }
}
