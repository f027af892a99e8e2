package org.cga.formats.internal.fbx;

import java.util.Optional;
import java.util.stream.Stream;
import org.cga.runtime.geometry.Vec3;

/** The named properties of an object. Each is a name, two type names, flags and then its values. */
final class FbxProperties {
  private static final int FIRST_VALUE = 4;

  private final FbxNode list;

  private final FbxNode defaults;

  private FbxProperties(FbxNode list, FbxNode defaults) {
    this.list = list;
    this.defaults = defaults;
  }

  static FbxProperties of(FbxNode owner) {
    return of(owner, FbxNode.named(""));
  }

  /** With those of a template for all that the owner does not state. */
  static FbxProperties of(FbxNode owner, FbxNode template) {
    return new FbxProperties(owner.child("Properties70"), template.child("Properties70"));
  }

  static FbxProperties addTo(FbxNode owner) {
    return new FbxProperties(owner.add("Properties70"), FbxNode.named(""));
  }

  private Optional<FbxNode> find(String name) {
    return Stream.concat(list.children().stream(), defaults.children().stream())
        .filter(property -> property.text(0).equals(name))
        .findFirst();
  }

  Optional<Double> number(String name) {
    return find(name).map(property -> property.number(FIRST_VALUE)).filter(Double::isFinite);
  }

  Optional<Vec3> vector(String name) {
    return find(name)
        .map(
            it ->
                new Vec3(
                    it.number(FIRST_VALUE), it.number(FIRST_VALUE + 1), it.number(FIRST_VALUE + 2)))
        .filter(Vec3::isFinite);
  }

  Optional<String> text(String name) {
    return find(name).map(property -> property.text(FIRST_VALUE));
  }

  void putWhole(String name, int value) {
    list.add("P").withText(name, "int", "Integer", "").withWhole(value);
  }

  void putNumber(String name, double value) {
    list.add("P").withText(name, "double", "Number", "").withReals(value);
  }

  void putVector(String name, String type, Vec3 value) {
    list.add("P").withText(name, type, "", "A").withReals(value.x(), value.y(), value.z());
  }

  void putText(String name, String value) {
    list.add("P").withText(name, "KString", "", "", value);
  }
}
