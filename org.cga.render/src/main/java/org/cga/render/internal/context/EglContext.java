package org.cga.render.internal.context;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import org.lwjgl.PointerBuffer;
import org.lwjgl.egl.EGL;
import org.lwjgl.egl.EGL15;
import org.lwjgl.egl.EGLCapabilities;
import org.lwjgl.egl.EXTDeviceEnumeration;
import org.lwjgl.egl.EXTPlatformDevice;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/**
 * A context with no surface and no display server. LWJGL's bindings refuse the null display and the
 * null configuration that this takes, so those calls go through the function pointers.
 */
record EglContext(long display, long context) implements NativeContext {
  private static final int PLATFORM_SURFACELESS_MESA = 0x31DD;
  private static final int MOST_DEVICES = 8;

  static EglContext open() {
    for (long display : displays(EGL.getCapabilities())) {
      long context = display == 0 ? 0 : currentContextOn(display);
      if (context != 0) {
        return new EglContext(display, context);
      }
    }
    throw new IllegalStateException("no driver gives a context");
  }

  /** Mesa's display without surfaces, then each graphics card, as other vendors' drivers need. */
  private static List<Long> displays(EGLCapabilities egl) {
    long getDisplay =
        egl.eglGetPlatformDisplay != 0 ? egl.eglGetPlatformDisplay : egl.eglGetPlatformDisplayEXT;
    List<Long> displays = new ArrayList<>();
    if (getDisplay == 0) {
      return displays;
    }
    displays.add(JNI.callPPP(PLATFORM_SURFACELESS_MESA, 0L, 0L, getDisplay));
    if (egl.eglQueryDevicesEXT != 0) {
      try (MemoryStack stack = MemoryStack.stackPush()) {
        PointerBuffer devices = stack.callocPointer(MOST_DEVICES);
        IntBuffer count = stack.callocInt(1);
        EXTDeviceEnumeration.eglQueryDevicesEXT(devices, count);
        for (int index = 0; index < count.get(0); index++) {
          displays.add(
              JNI.callPPP(
                  EXTPlatformDevice.EGL_PLATFORM_DEVICE_EXT, devices.get(index), 0L, getDisplay));
        }
      }
    }
    return displays;
  }

  /** Zero if the display gives none. */
  private static long currentContextOn(long display) {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      if (!EGL15.eglInitialize(display, stack.mallocInt(1), stack.mallocInt(1))
          || !EGL15.eglBindAPI(EGL15.EGL_OPENGL_API)) {
        return 0;
      }
      IntBuffer attributes = stack.mallocInt(7);
      attributes.put(EGL15.EGL_CONTEXT_MAJOR_VERSION).put(3);
      attributes.put(EGL15.EGL_CONTEXT_MINOR_VERSION).put(3);
      attributes
          .put(EGL15.EGL_CONTEXT_OPENGL_PROFILE_MASK)
          .put(EGL15.EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT);
      attributes.put(EGL15.EGL_NONE).flip();
      long context =
          JNI.callPPPPP(
              display,
              0L,
              0L,
              MemoryUtil.memAddress(attributes),
              EGL.getCapabilities().eglCreateContext);
      if (context != 0 && !EGL15.eglMakeCurrent(display, 0, 0, context)) {
        EGL15.eglDestroyContext(display, context);
        return 0;
      }
      return context;
    }
  }

  /** The display stays initialised, since the whole process shares it. */
  @Override
  public void close() {
    EGL15.eglMakeCurrent(display, 0, 0, 0);
    EGL15.eglDestroyContext(display, context);
  }
}
