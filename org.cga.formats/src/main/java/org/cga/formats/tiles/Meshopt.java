package org.cga.formats.tiles;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.meshoptimizer.MeshOptimizer;

/** The codecs of meshoptimizer. Its native code is loaded when one is first called. */
final class Meshopt {
  /** EXT_meshopt_compression knows only this version of the vertex codec. */
  private static final int VERTEX_VERSION = 0;

  private static final int EFFORT = 2;

  private Meshopt() {}

  /** Fails with a message for the user if the native code cannot be loaded. */
  static void load() throws IOException {
    try {
      indices(new int[] {0, 1, 2}, 3);
    } catch (LinkageError failure) {
      throw new IOException(
          "meshoptimizer cannot be loaded on this system ("
              + failure
              + "); give the option compression=false",
          failure);
    }
  }

  static byte[] vertices(byte[] data, int stride) {
    int count = data.length / stride;
    int bound = Math.toIntExact(MeshOptimizer.meshopt_encodeVertexBufferBound(count, stride));
    ByteBuffer room = MemoryUtil.memAlloc(Math.addExact(data.length, bound));
    try {
      ByteBuffer source = room.slice(0, data.length).put(0, data);
      ByteBuffer target = room.slice(data.length, bound);
      return head(
          target,
          MeshOptimizer.meshopt_encodeVertexBufferLevel(
              target, source, count, stride, EFFORT, VERTEX_VERSION));
    } finally {
      MemoryUtil.memFree(room);
    }
  }

  static byte[] indices(int[] corners, int vertexCount) {
    int length = Math.multiplyExact(corners.length, Integer.BYTES);
    int bound =
        Math.toIntExact(MeshOptimizer.meshopt_encodeIndexBufferBound(corners.length, vertexCount));
    ByteBuffer room = MemoryUtil.memAlloc(Math.addExact(length, bound));
    try {
      IntBuffer source =
          room.slice(0, length).order(ByteOrder.nativeOrder()).asIntBuffer().put(0, corners);
      ByteBuffer target = room.slice(length, bound);
      return head(target, MeshOptimizer.meshopt_encodeIndexBuffer(target, source));
    } finally {
      MemoryUtil.memFree(room);
    }
  }

  private static byte[] head(ByteBuffer buffer, long length) {
    byte[] bytes = new byte[(int) length];
    buffer.get(0, bytes);
    return bytes;
  }
}
