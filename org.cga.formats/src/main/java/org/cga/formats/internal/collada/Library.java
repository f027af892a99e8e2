package org.cga.formats.internal.collada;

import java.io.IOException;
import org.cga.formats.internal.write.ModelFile;
import org.cga.formats.internal.write.Spool;
import org.cga.formats.internal.write.TextOutput;

/** One of COLLADA's libraries, set aside until the file is put together. */
record Library(String name, Spool spool, TextOutput xml) {
  static Library of(String name, ModelFile file) {
    Spool spool = file.spool();
    return new Library(name, spool, new TextOutput(spool));
  }

  /** The schema allows no empty library. */
  void copyTo(TextOutput document) throws IOException {
    xml.flush();
    if (spool.size() > 0) {
      document.line("<library_" + name + ">").copy(spool).line("</library_" + name + ">");
    }
  }
}
