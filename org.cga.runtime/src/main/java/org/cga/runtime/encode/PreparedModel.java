package org.cga.runtime.encode;

import java.util.List;
import org.cga.runtime.Model;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec3;

/**
 * A model as a format wants it. All names in it are unique among those of its preparator.
 *
 * @param origin where its coordinates start, measured from {@link Preparator#offset}
 * @param instances its geometry; none if it has no face with an area
 */
public record PreparedModel(String name, Model source, Vec3 origin, List<Instance> instances) {
  public PreparedModel {
    instances = List.copyOf(instances);
  }

  /** A prototype, stretched by positive factors along its own axes and then placed in the model. */
  public record Instance(String name, Prototype prototype, Vec3 scale, Frame frame) {
    public Transform transform() {
      return Transform.scaling(scale).then(frame.toTransform());
    }

    /** Whether the prototype is in model coordinates as it is, as always without instancing. */
    public boolean isInPlace() {
      return scale.equals(Vec3.ONE) && frame.equals(Frame.IDENTITY);
    }
  }

  /**
   * Geometry in at least one part.
   *
   * @param shared whether other instances, also in later models, may have this prototype
   */
  public record Prototype(String name, List<Part> parts, boolean shared) {
    public Prototype {
      parts = List.copyOf(parts);
    }
  }

  /**
   * At least one face, all with one material. Every number in the mesh is finite, and every corner
   * has coordinates in all of its UV sets, and a unit normal unless none was asked for.
   */
  public record Part(IndexedMesh indexed, PreparedMaterial material) {
    /** The faces as objects. An encoder that reads {@link #indexed} is faster. */
    public Mesh mesh() {
      return indexed.toMesh();
    }

    public List<Integer> uvSets() {
      return indexed.uvSets();
    }
  }
}
