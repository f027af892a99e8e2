package org.cga.formats.internal.slpk;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.cga.runtime.geometry.Angles;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Vec3;

/** The nodes with faces, under empty ones that let a viewer pass over what is out of sight. */
final class NodeTree {
  static final int PER_PAGE = 64;
  private static final int MOST_CHILDREN = 16;

  /** No degree is longer, in metres. */
  private static final double DEGREE = 111_700;

  record Leaf(
      long cell,
      Bounds box,
      int resource,
      int vertices,
      List<Integer> features,
      int material,
      int textureResource) {}

  private record Node(Bounds box, Optional<Leaf> leaf, List<Node> children) {}

  private final Node root;
  private final List<JsonObject> nodes = new ArrayList<>();

  NodeTree(List<Leaf> leaves) {
    List<Node> level =
        leaves.stream()
            .sorted(Comparator.comparingLong(Leaf::cell))
            .map(leaf -> new Node(leaf.box, Optional.of(leaf), List.of()))
            .toList();
    do {
      List<Node> parents = new ArrayList<>();
      for (int start = 0; start < level.size(); start += MOST_CHILDREN) {
        List<Node> children = level.subList(start, Math.min(level.size(), start + MOST_CHILDREN));
        Bounds box = children.stream().map(Node::box).reduce(Bounds::union).orElseThrow();
        parents.add(new Node(box, Optional.empty(), children));
      }
      level = parents;
    } while (level.size() > 1);
    root = level.get(0);
    number(root, OptionalInt.empty());
  }

  private int number(Node node, OptionalInt parent) {
    int index = nodes.size();
    JsonObject json = new JsonObject();
    nodes.add(json);
    json.addProperty("index", index);
    parent.ifPresent(it -> json.addProperty("parentIndex", it));
    json.addProperty("lodThreshold", node.leaf.isPresent() ? 1e12 : 0);
    json.add("obb", cubeAround(node.box));
    node.leaf.ifPresent(leaf -> json.add("mesh", meshOf(leaf)));
    JsonArray children = new JsonArray();
    node.children.forEach(child -> children.add(number(child, OptionalInt.of(index))));
    json.add("children", children);
    return index;
  }

  private static JsonElement cubeAround(Bounds box) {
    Vec3 middle = box.center();
    double nearestToEquator = Math.max(0, Math.abs(middle.y()) - box.size().y() / 2);
    double radius =
        box.size().times(new Vec3(DEGREE * Angles.cosine(nearestToEquator), DEGREE, 1)).length()
            / 2;
    return JsonParser.parseString(
        "{center:[%s,%s,%s],halfSize:[%s,%<s,%<s],quaternion:[0,0,0,1]}"
            .formatted(middle.x(), middle.y(), middle.z(), radius));
  }

  private static JsonElement meshOf(Leaf leaf) {
    return JsonParser.parseString(
        ("{material:{definition:%s,resource:%s},attribute:{resource:%s},"
                + "geometry:{definition:0,resource:%<s,vertexCount:%s,featureCount:%s}}")
            .formatted(
                leaf.material,
                leaf.textureResource,
                leaf.resource,
                leaf.vertices,
                leaf.features.size()));
  }

  Bounds box() {
    return root.box;
  }

  int size() {
    return nodes.size();
  }

  List<JsonObject> pages() {
    List<JsonObject> pages = new ArrayList<>();
    for (int index = 0; index < nodes.size(); index++) {
      if (index % PER_PAGE == 0) {
        pages.add(new JsonObject());
        pages.get(index / PER_PAGE).add("nodes", new JsonArray());
      }
      pages.get(index / PER_PAGE).getAsJsonArray("nodes").add(nodes.get(index));
    }
    return pages;
  }
}
