package org.cga.formats.internal.fbx;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The objects of an FBX file, and how they are connected. */
final class FbxObjects {
  /** The identifier of the scene itself. */
  static final long ROOT = 0;

  private final FbxNode root;
  private final Map<Long, List<Attached>> attachedById = new HashMap<>();

  /** An object below another; for a texture, with the property that it feeds. */
  record Attached(FbxNode object, String property) {}

  FbxObjects(FbxNode root) {
    this.root = root;
    Map<Long, FbxNode> objects = new HashMap<>();
    root.child("Objects").children().forEach(object -> objects.put(object.whole(0), object));
    for (FbxNode connection : root.child("Connections").all("C")) {
      FbxNode child = objects.get(connection.whole(1));
      if (child != null) {
        attachedById
            .computeIfAbsent(connection.whole(2), id -> new ArrayList<>())
            .add(new Attached(child, connection.text(3)));
      }
    }
  }

  List<FbxNode> all(String className) {
    return root.child("Objects").all(className);
  }

  /** The defaults that the file gives for the properties of a class. */
  FbxNode template(String className) {
    return root.child("Definitions").all("ObjectType").stream()
        .filter(type -> type.text(0).equals(className))
        .findFirst()
        .orElse(root)
        .child("PropertyTemplate");
  }

  List<Attached> attachedTo(long id) {
    return attachedById.getOrDefault(id, List.of());
  }

  /** The objects of one class below an object, in their order. */
  List<FbxNode> below(long id, String className) {
    return attachedTo(id).stream()
        .map(Attached::object)
        .filter(it -> it.name().equals(className))
        .toList();
  }
}
