/** Compiles programs to {@code .cgb} files, for which it needs both the compiler and the writer. */
package org.cga.scene.compiled;
