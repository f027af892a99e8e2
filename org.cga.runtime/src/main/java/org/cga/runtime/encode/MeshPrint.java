package org.cga.runtime.encode;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Uvs;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.material.Material;

/**
 * Stands for the faces of a mesh without holding them. Meshes that differ only by rounding, as
 * those that one operation makes of one asset do, nearly always have equal prints.
 */
record MeshPrint(long high, long low, List<Material> materials) {
  private static final double STEPS_PER_UNIT = 1 << 30;

  static MeshPrint of(Mesh mesh) {
    Mixer mixer = new Mixer();
    Map<Material, Integer> materials = new LinkedHashMap<>();
    for (int vertex = 0; vertex < mesh.positions().size(); vertex++) {
      mixer.add(mesh.positions().get(vertex));
    }
    for (int index = 0; index < mesh.faces().size(); index++) {
      Face face = mesh.faces().get(index);
      mixer.add(materials.computeIfAbsent(face.surface().material(), unused -> materials.size()));
      mixer.add(face.outline());
      for (int hole = 0; hole < face.holes().size(); hole++) {
        mixer.add(face.holes().get(hole));
      }
    }
    return new MeshPrint(mixer.high, mixer.low, List.copyOf(materials.keySet()));
  }

  private static final class Mixer {
    private long high;
    private long low;

    void add(List<Corner> ring) {
      add(-ring.size());
      for (int index = 0; index < ring.size(); index++) {
        add(ring.get(index));
      }
    }

    void add(Corner corner) {
      add(corner.vertex());
      add(corner.normal());
      for (int set = 0; set < Uvs.SET_COUNT; set++) {
        if (corner.uvs().has(set)) {
          add(new Vec3(corner.uvs().get(set).x(), corner.uvs().get(set).y(), set));
        }
      }
    }

    void add(Vec3 vector) {
      add(vector.x());
      add(vector.y());
      add(vector.z());
    }

    void add(double number) {
      long bits = Double.doubleToLongBits(Math.rint(number * STEPS_PER_UNIT) + 0.0);
      high = scrambled(high + bits + 1);
      low = scrambled(low ^ Long.reverse(bits)) + high;
    }

    private static long scrambled(long bits) {
      long mixed = (bits ^ bits >>> 32) * 0x9e3779b97f4a7c15L;
      mixed = (mixed ^ mixed >>> 29) * 0xbf58476d1ce4e5b9L;
      return mixed ^ mixed >>> 32;
    }
  }
}
