package org.cga.tests.embedding;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cga.lang.CgaCompiler;
import org.cga.lang.Compilation;
import org.cga.runtime.Program;
import org.cga.runtime.decode.Image;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.runtime.resource.Resource;

/** Rules and images in a test's folder. */
record Scratch(Path folder) {
  static final int RED = 0xffff0000;

  /** A lot with one red texture, {@code wall.png}. */
  static final String TEXTURED =
      "Lot --> setupProjection(0, scope.xz, 2, 2) projectUV(0) texture(\"wall.png\")";

  Program compile(String rules) throws IOException {
    Path file = Files.writeString(folder.resolve("main.cga"), rules);
    Compilation compilation = new CgaCompiler().compile(FolderWorkspace.open(file));
    return compilation.program().orElseThrow(() -> new AssertionError(compilation.diagnostics()));
  }

  /** Writes a PNG of 8 by 8 pixels in one colour. */
  Path paint(String name, int color) throws IOException {
    return Files.write(folder.resolve(name), Image.painted(8, 8, (column, row) -> color).toPng());
  }

  Resource open(String name) {
    return FolderWorkspace.open(folder.resolve(name));
  }
}
