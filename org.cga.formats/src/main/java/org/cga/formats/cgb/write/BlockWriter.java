package org.cga.formats.cgb.write;

import java.util.Optional;
import org.cga.formats.cgb.vocabulary.Descriptors;
import org.cga.formats.cgb.vocabulary.Evidence;
import org.cga.formats.cgb.vocabulary.Form;
import org.cga.formats.cgb.vocabulary.Vocabulary;
import org.cga.runtime.program.BlockContent;
import org.cga.runtime.program.BuiltinUse;
import org.cga.runtime.program.Combination;
import org.cga.runtime.program.Part;
import org.cga.runtime.program.SizeMode;
import org.cga.runtime.program.Statement;
import org.cga.runtime.program.Term;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Writes the block of a built-in: a tree of nodes, which is built on first use and kept. */
record BlockWriter(Frame frame, BuiltinUse use, Form form) {
  private static final String NODE = Descriptors.SPLIT_NODE;
  private static final String SCALE = "Scale";

  void write(BlockContent block) {
    if (block instanceof BlockContent.Bodies bodies) {
      action(bodies.children().get(0));
      return;
    }
    Code code = frame.code();
    String owner = frame.file().name();
    String field = frame.file().treeField(code.node().name);
    code.node().visitFieldInsn(Opcodes.GETSTATIC, owner, field, NODE);
    code.op(Opcodes.DUP);
    Label built = code.jump(Opcodes.IFNONNULL);
    code.op(Opcodes.POP);
    if (block instanceof BlockContent.Sizes sizes) {
      piece(sizes.pattern());
    } else {
      code.integer(block.children().size());
      code.runtime("_$createSplitRoot", "(I)" + NODE);
      block.children().forEach(branch -> child(() -> branch((BlockContent.Branch<?>) branch)));
    }
    code.op(Opcodes.DUP);
    code.node().visitFieldInsn(Opcodes.PUTSTATIC, owner, field, NODE);
    code.place(built);
  }

  static void sizeMode(Code code, SizeMode mode) {
    code.selector(
        SCALE,
        switch (mode) {
          case ABSOLUTE -> "ABS";
          case RELATIVE -> "REL";
          case FLOATING -> "FLT";
        });
  }

  void selector(String selectorClass, String keyword) {
    String name = "the selector '" + keyword + "' of '" + use.name() + "'";
    frame.note(Vocabulary.ofSelector(selectorClass, keyword), name, use.span());
    frame.code().selector(selectorClass, keyword);
  }

  private void child(Runnable node) {
    frame.code().op(Opcodes.DUP);
    node.run();
    frame.code().runtime("_$addSplitNode", "(" + NODE + NODE + ")V");
  }

  private void piece(BlockContent.Piece piece) {
    if (piece instanceof BlockContent.Group group) {
      frame.code().selector(SCALE, "RATIO");
      node(SCALE, new Term.Literal(Value.of(1)), group.repeats(), group.children().size());
      group.children().forEach(inner -> child(() -> piece(inner)));
    } else {
      BlockContent.Slice slice = (BlockContent.Slice) piece;
      sizeMode(frame.code(), slice.size().mode());
      node(SCALE, slice.size().value(), false, 0);
      attach(slice.body());
    }
  }

  private void branch(BlockContent.Branch<?> branch) {
    String selectorClass = form.blockClass().orElseThrow();
    Term value = new Term.Literal(Value.of(0));
    if (branch.selector() instanceof Term.Selector selector) {
      selector(selectorClass, selector.keyword());
    } else if (branch.selector().type() == ValueType.FLOAT) {
      String name = "an index as a selector of '" + use.name() + "'";
      frame.note(Vocabulary.ofSelector(selectorClass, "idx"), name, use.span());
      frame.code().selector(selectorClass, "idx");
      value = branch.selector();
    } else {
      frame.note(Evidence.UNKNOWN, "the selector expression '" + branch.label() + "'", use.span());
    }
    if (branch.combination() == Combination.CONNECTED) {
      frame.note(Evidence.UNKNOWN, "the operator '=:'", use.span());
    }
    node(selectorClass, value, branch.combination() == Combination.EACH, 0);
    attach(branch.action());
  }

  /** Makes a node of the kind that is on the stack. Any value but a literal is a method. */
  private void node(String kindClass, Term value, boolean flag, int children) {
    Code code = frame.code();
    boolean isLiteral = value instanceof Term.Literal;
    if (isLiteral) {
      code.number(TermWriter.numberOf(value));
    } else {
      action(value);
    }
    code.bool(flag);
    code.integer(children);
    String kind = Descriptors.ofClass(kindClass);
    code.runtime("_$createSplitNode", "(" + kind + (isLiteral ? "D" : "I") + "ZI)" + NODE);
  }

  private void attach(Part action) {
    frame.code().op(Opcodes.DUP);
    action(action);
    frame.code().runtime("_$addOpSeq", "(" + NODE + "I)V");
  }

  /** Pushes the pool index of a new method for a value or for operations. */
  private void action(Part action) {
    if (action instanceof Term value) {
      frame.blockMethod(
          Optional.of(value.type()),
          use.span(),
          inner -> new TermWriter(inner, use.span()).write(value));
    } else {
      Statement.Body body = (Statement.Body) action;
      frame.blockMethod(
          Optional.empty(), body.span(), inner -> new StatementWriter(inner).write(body));
    }
  }
}
