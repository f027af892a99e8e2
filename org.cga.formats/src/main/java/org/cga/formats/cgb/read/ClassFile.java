package org.cga.formats.cgb.read;

import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** One parsed {@code .cgb} file. */
final class ClassFile {
  private static final int MAGIC = 0xCAFEBABE;
  private static final int METHOD_REFERENCE = 10;

  /** A method as the code names it. It need not exist. */
  record Reference(String owner, String name, String descriptor) {}

  private final ClassReader pool;
  private final char[] text;
  private final ClassNode node = new ClassNode();
  private final Map<List<String>, MethodNode> methods = new LinkedHashMap<>();

  private ClassFile(byte[] bytes) {
    pool =
        new ClassReader(bytes) {
          /**
           * ASM takes the index 0 for a name that is left out, and compiled rules leave none out.
           */
          @Override
          public String readUTF8(int offset, char[] buffer) {
            return Objects.requireNonNull(super.readUTF8(offset, buffer));
          }
        };
    text = new char[pool.getMaxStringLength()];
    ClassLayout.check(pool, bytes);
    pool.accept(node, 0);
    for (MethodNode method : node.methods) {
      if (methods.put(List.of(method.name, method.desc), method) != null) {
        throw Refusal.damaged("it has the method " + method.name + " twice");
      }
    }
  }

  static ClassFile parse(byte[] bytes) {
    Refusal.unless(
        bytes.length >= Integer.BYTES && ByteBuffer.wrap(bytes).getInt() == MAGIC,
        "it is no compiled rule file");
    try {
      return new ClassFile(bytes);
    } catch (Refusal refusal) {
      throw refusal;
    } catch (RuntimeException malformed) {
      // ASM has no exception of its own for bad input.
      throw Refusal.damaged("it is cut short, or its parts do not fit together");
    }
  }

  String name() {
    return node.name;
  }

  Optional<String> base() {
    return Optional.of(node.superName).filter(name -> !name.equals("java/lang/Object"));
  }

  Collection<MethodNode> methods() {
    return methods.values();
  }

  Optional<MethodNode> method(String name, String descriptor) {
    return Optional.ofNullable(methods.get(List.of(name, descriptor)));
  }

  Marks marks() {
    return Marks.of(node.visibleAnnotations);
  }

  /** Successors and the entries of blocks name their methods by an index into the pool. */
  Reference referenceAt(int index) {
    try {
      int offset = pool.getItem(index);
      if (pool.readByte(offset - 1) == METHOD_REFERENCE) {
        int nameAndType = pool.getItem(pool.readUnsignedShort(offset + 2));
        return new Reference(
            pool.readClass(offset, text),
            pool.readUTF8(nameAndType, text),
            pool.readUTF8(nameAndType + 2, text));
      }
    } catch (RuntimeException malformed) {
      throw Refusal.damaged("it has no constant number " + index);
    }
    throw Refusal.damaged("its constant number " + index + " names no method");
  }
}
