package org.cga.cli.internal.generate;

import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import org.cga.cli.internal.Json;
import org.cga.cli.internal.WholeFile;
import org.cga.runtime.Model;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.value.FloatArray;

/** The file that {@code --tree} asks for: a JSON array with the root of each shape tree. */
final class TreeFile {
  private final WholeFile file;
  private final JsonWriter json;

  TreeFile(WholeFile file) throws IOException {
    this.file = file;
    json =
        new JsonWriter(
            new BufferedWriter(
                new OutputStreamWriter(file.output().create(file.name()), StandardCharsets.UTF_8)));
    json.beginArray();
  }

  WholeFile file() {
    return file;
  }

  void add(Model model) throws IOException {
    if (model.tree().isPresent()) {
      writeTree(json, model.tree().get());
    }
  }

  void finish() throws IOException {
    json.endArray().close();
    file.output().commit();
  }

  void discard() {
    file.output().discard();
  }

  /** A tree can be far deeper than the Java stack, so this keeps a stack of its own. */
  private static void writeTree(JsonWriter json, ShapeNode root) throws IOException {
    Deque<Iterator<ShapeNode>> open = new ArrayDeque<>();
    open.push(begin(json, root));
    while (!open.isEmpty()) {
      if (open.peek().hasNext()) {
        open.push(begin(json, open.peek().next()));
      } else {
        open.pop();
        json.endArray().endObject();
      }
    }
  }

  /** Writes a node up to the start of its children, and returns them. */
  private static Iterator<ShapeNode> begin(JsonWriter json, ShapeNode node) throws IOException {
    json.beginObject().name("symbol").value(node.symbol());
    Json.place(json, node.span());
    if (!node.parameters().isEmpty()) {
      Json.values(json.name("parameters"), node.parameters());
    }
    Vec3 size = node.scopeSize();
    Json.value(json.name("size"), FloatArray.of(size.x(), size.y(), size.z()));
    json.name("faces").value(node.mesh().faces().size());
    json.name("leaf").value(node.isLeaf());
    json.name("children").beginArray();
    return node.children().iterator();
  }
}
