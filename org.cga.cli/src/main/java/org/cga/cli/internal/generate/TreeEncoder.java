package org.cga.cli.internal.generate;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.cga.cli.internal.Json;
import org.cga.runtime.Model;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.encode.EncodeContext;
import org.cga.runtime.encode.Encoder;
import org.cga.runtime.encode.Encoding;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.value.FloatArray;

/** The file that {@code --tree} asks for: a JSON array with the root of each shape tree. */
final class TreeEncoder implements Encoder {
  @Override
  public String name() {
    return "Shape tree";
  }

  @Override
  public List<String> fileExtensions() {
    return List.of("json");
  }

  @Override
  public Encoding start(EncodeContext context) throws IOException {
    JsonWriter json = new JsonWriter(context.createText(context.fileName()));
    json.beginArray();
    return new Encoding() {
      @Override
      public void add(Model model) throws IOException {
        if (model.tree().isPresent()) {
          writeTree(json, model.tree().get());
        }
      }

      @Override
      public void finish() throws IOException {
        json.endArray().close();
      }
    };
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
