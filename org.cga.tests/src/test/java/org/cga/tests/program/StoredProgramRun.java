package org.cga.tests.program;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.link.Linker;
import org.cga.runtime.program.ProgramTree;
import org.cga.runtime.resource.Workspace;

/** Runs a serialised program, in a class loader that has only the runtime. */
public final class StoredProgramRun implements BiFunction<byte[], String, List<String>> {
  /** What it prints in a style. */
  @Override
  public List<String> apply(byte[] stored, String style) {
    try {
      Program program =
          Linker.program(
              ProgramTree.readFrom(new ByteArrayInputStream(stored), Workspace.inMemory(Map.of())));
      Model model =
          Generator.builder()
              .build()
              .generate(program, InitialShape.rectangle(30, 20).style(style).build());
      return model.printed().stream().map(Model.Printed::text).toList();
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
