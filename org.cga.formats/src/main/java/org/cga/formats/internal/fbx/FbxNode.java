package org.cga.formats.internal.fbx;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A record of an FBX file. A value that is absent or of another type reads as empty or zero. */
record FbxNode(String name, List<FbxValue> values, List<FbxNode> children) {
  static final int MOST_DEPTH = 64;

  /** In binary files, this stands between the name of an object and its class. */
  static final String NAME_SEPARATOR = "\0\1";

  static FbxNode named(String name) {
    return new FbxNode(name, new ArrayList<>(), new ArrayList<>());
  }

  /** Adds a child, and returns it. */
  FbxNode add(String childName) {
    FbxNode child = named(childName);
    children.add(child);
    return child;
  }

  FbxNode with(FbxValue value) {
    values.add(value);
    return this;
  }

  FbxNode withText(String... texts) {
    Stream.of(texts).map(FbxValue.Text::new).forEach(values::add);
    return this;
  }

  FbxNode withWhole(int number) {
    return with(new FbxValue.Whole(number, false));
  }

  FbxNode withId(long id) {
    return with(new FbxValue.Whole(id, true));
  }

  FbxNode withReals(double... numbers) {
    Arrays.stream(numbers).mapToObj(FbxValue.Real::new).forEach(values::add);
    return this;
  }

  List<FbxNode> all(String childName) {
    return children.stream().filter(child -> child.name.equals(childName)).toList();
  }

  /** The first child of a name; an empty one if there is none. */
  FbxNode child(String childName) {
    return all(childName).stream().findFirst().orElseGet(() -> named(childName));
  }

  String text(int index) {
    return index < values.size() && values.get(index) instanceof FbxValue.Text text
        ? text.value()
        : "";
  }

  long whole(int index) {
    return index < values.size() && values.get(index) instanceof FbxValue.Whole whole
        ? whole.value()
        : 0;
  }

  double number(int index) {
    boolean isReal = index < values.size() && values.get(index) instanceof FbxValue.Real;
    return isReal ? ((FbxValue.Real) values.get(index)).value() : (double) whole(index);
  }

  double[] numbers() {
    boolean isArray = !values.isEmpty() && values.get(0) instanceof FbxValue.Numbers;
    return isArray ? ((FbxValue.Numbers) values.get(0)).values() : new double[0];
  }

  /** The name of an object, without its class. */
  String objectName() {
    int end = text(1).indexOf(NAME_SEPARATOR);
    return end >= 0 ? text(1).substring(0, end) : text(1).replaceFirst("^\\w+::", "");
  }

  @Override
  public String toString() {
    return name;
  }
}
