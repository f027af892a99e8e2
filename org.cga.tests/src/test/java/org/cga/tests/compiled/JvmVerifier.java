package org.cga.tests.compiled;

/** Has the JVM check the format and the code of a class that we wrote. None of the code runs. */
final class JvmVerifier extends ClassLoader {
  private JvmVerifier() {
    super(null);
  }

  /** Throws a {@link LinkageError} if the class is malformed. */
  static void verify(byte[] bytes) throws ClassNotFoundException {
    JvmVerifier loader = new JvmVerifier();
    Class.forName(loader.defineClass(null, bytes, 0, bytes.length).getName(), true, loader);
  }
}
