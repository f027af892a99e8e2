package org.cga.formats.cgb.read;

import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.ClassReader;

/**
 * Checks that each part of a class file lies within the one that holds it. ASM trusts the lengths
 * and counts, so a small file could make it read the same bytes without end.
 */
final class ClassLayout {
  private static final int LINE_BYTES = 4;
  private static final int VARIABLE_BYTES = 10;

  /** A list of annotations, each with lists of values. */
  private static final int DEEPEST_VALUE = 4;

  private final ClassReader pool;
  private final char[] text;

  private ClassLayout(ClassReader pool) {
    this.pool = pool;
    this.text = new char[pool.getMaxStringLength()];
  }

  /** Throws a {@link Refusal}, or what a buffer throws when it is read past its end. */
  static void check(ClassReader pool, byte[] bytes) {
    ClassLayout layout = new ClassLayout(pool);
    ByteBuffer in = ByteBuffer.wrap(bytes).position(pool.header + 6);
    take(in, 2 * in.getChar());
    for (int fieldsThenMethods = 0; fieldsThenMethods < 2; fieldsThenMethods++) {
      for (int count = in.getChar(); count > 0; count--) {
        take(in, 6);
        layout.attributes(in, false);
      }
    }
    layout.attributes(in, false);
    if (in.hasRemaining()) {
      throw Refusal.damaged("there are bytes after its end");
    }
  }

  /** The next bytes, at the positions that they have in the file. */
  private static ByteBuffer take(ByteBuffer in, int length) {
    ByteBuffer part = in.duplicate().limit(in.position() + length);
    if (length < 0) {
      throw Refusal.damaged("a length is negative");
    }
    in.position(part.limit());
    return part;
  }

  private void attributes(ByteBuffer in, boolean isInCode) {
    Set<String> seen = new HashSet<>();
    for (int count = in.getChar(); count > 0; count--) {
      String name = pool.readUTF8(take(in, 2).position(), text);
      ByteBuffer content = take(in, in.getInt());
      if (!seen.add(name) || (isInCode && name.equals("Code"))) {
        throw Refusal.damaged("it has the section '" + name + "' twice");
      }
      attribute(name, content);
    }
  }

  private void attribute(String name, ByteBuffer in) {
    switch (name) {
      case "Code" -> {
        take(in, 4);
        take(in, in.getInt());
        Refusal.unless(in.getChar() == 0, "it handles exceptions, which compiled rules do not");
        attributes(in, true);
      }
      case "LineNumberTable" -> take(in, LINE_BYTES * in.getChar());
      case "LocalVariableTable" -> take(in, VARIABLE_BYTES * in.getChar());
      case "InnerClasses" -> take(in, 8 * in.getChar());
      case "SourceFile" -> take(in, 2);
      case "RuntimeVisibleAnnotations" -> {
        for (int count = in.getChar(); count > 0; count--) {
          annotation(in, 0);
        }
      }
      default -> throw new Refusal("it has a section '" + name + "', which compiled rules do not");
    }
  }

  private static void annotation(ByteBuffer in, int depth) {
    in.getChar();
    for (int count = in.getChar(); count > 0; count--) {
      in.getChar();
      value(in, depth + 1);
    }
  }

  private static void value(ByteBuffer in, int depth) {
    if (depth > DEEPEST_VALUE) {
      throw Refusal.damaged("annotations are nested too deeply");
    }
    switch (in.get()) {
      case '@' -> annotation(in, depth);
      case '[' -> {
        for (int count = in.getChar(); count > 0; count--) {
          value(in, depth + 1);
        }
      }
      case 's', 'C', 'D', 'Z' -> in.getChar();
      default -> throw Refusal.damaged("an annotation has a value of no known kind");
    }
  }
}
