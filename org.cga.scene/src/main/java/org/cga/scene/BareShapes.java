package org.cga.scene;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cga.runtime.Assignment;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Program;
import org.cga.runtime.info.RuleFileInfo;
import org.cga.runtime.link.Linker;
import org.cga.runtime.program.CompiledFile;
import org.cga.runtime.program.Definition;
import org.cga.runtime.program.Name;
import org.cga.runtime.program.ProgramTree;
import org.cga.runtime.program.Statement;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.resource.Workspace;

/** The program for shapes without rules: the model is the shape itself. */
public final class BareShapes {
  private static final String RULE = "Shape";

  public static final Program PROGRAM = program();

  private BareShapes() {}

  public static Assignment assign(InitialShape shape) {
    return new Assignment(
        PROGRAM, shape.toBuilder().startRule(RULE).style(Program.DEFAULT_STYLE).build());
  }

  private static Program program() {
    Resource file =
        Workspace.inMemory(Map.of("/no rules", new byte[0])).find("/no rules").orElseThrow();
    SourceSpan place = SourceSpan.startOf(file);
    Statement leaf =
        new Statement.Successor(
            new Name(List.of(), RULE), List.of(), Statement.Successor.Kind.LEAF, place);
    Definition rule =
        new Definition.Rule(
            RULE,
            Program.DEFAULT_STYLE,
            List.of(),
            List.of(
                new Definition.Variant<>(
                    List.of(), List.of(), new Statement.Body(List.of(leaf), place))),
            place,
            place);
    RuleFileInfo info =
        new RuleFileInfo(
            Optional.empty(),
            List.of(),
            List.of(),
            List.of(),
            Optional.of(RULE),
            List.of(file),
            List.of());
    return Linker.program(
        new ProgramTree(
            List.of(new CompiledFile(file, Optional.empty(), List.of(), List.of(), List.of(rule))),
            info));
  }
}
