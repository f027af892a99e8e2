package org.cga.render.internal.context;

import org.lwjgl.PointerBuffer;
import org.lwjgl.opengl.CGL;
import org.lwjgl.system.MemoryStack;

/** A context on macOS. Unlike a window, it can be made on any thread. */
record CglContext(long context) implements NativeContext {
  /** Asks for the newest core profile, from 3.2 on. */
  private static final int CORE_PROFILE = 0x3200;

  private static final int PROFILE_ATTRIBUTE = 99;

  static CglContext open() {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      PointerBuffer format = stack.callocPointer(1);
      check(
          CGL.CGLChoosePixelFormat(
              stack.ints(PROFILE_ATTRIBUTE, CORE_PROFILE, 0), format, stack.mallocInt(1)));
      if (format.get(0) == 0) {
        throw new IllegalStateException("there is no core profile");
      }
      PointerBuffer context = stack.callocPointer(1);
      int status = CGL.CGLCreateContext(format.get(0), 0, context);
      CGL.CGLDestroyPixelFormat(format.get(0));
      check(status);
      check(CGL.CGLSetCurrentContext(context.get(0)));
      return new CglContext(context.get(0));
    }
  }

  private static void check(int status) {
    if (status != 0) {
      throw new IllegalStateException(CGL.CGLErrorString(status));
    }
  }

  @Override
  public void close() {
    CGL.CGLSetCurrentContext(0);
    CGL.CGLDestroyContext(context);
  }
}
