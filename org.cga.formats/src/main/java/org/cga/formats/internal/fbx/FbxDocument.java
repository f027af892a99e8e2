package org.cga.formats.internal.fbx;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.cga.formats.internal.write.ModelFile;
import org.cga.formats.internal.write.Spool;

/**
 * The frame of a binary FBX file. Objects are spooled as they come; the head before them has the
 * same length whatever they are, so their positions are known at once.
 */
final class FbxDocument {
  private static final int VERSION = 7400;
  private static final double CENTIMETRES_PER_UNIT = 100;
  private static final List<String> CLASSES =
      List.of("Model", "Geometry", "Material", "Texture", "Video");

  /** Autodesk's reader checks these three against each other. */
  private static final String CREATION_TIME = "1970-01-01 10:00:00:000";

  private static final String FILE_ID = "28b32aebb624ccc2bfc8b02aa92bfcf1";
  private static final String FOOTER_ID = "fabcab09d0c8d466b176fb831cf7267e";
  private static final String FOOTER_MAGIC = "f85a8c6adef5d97eece90ce3758f290b";
  private static final int FOOTER_ALIGNMENT = 16;
  private static final int FOOTER_ZEROS = 120;

  private final ModelFile file;
  private final Spool spool;
  private final RecordOutput objects;
  private final Map<String, Integer> counts = new HashMap<>();
  private final List<Connection> connections = new ArrayList<>();
  private long lastId = 1;

  private record Connection(long child, long parent, String property) {
    FbxNode toNode() {
      FbxNode node = FbxNode.named("C").withText(property.isEmpty() ? "OO" : "OP");
      node.withId(child).withId(parent);
      return property.isEmpty() ? node : node.withText(property);
    }
  }

  FbxDocument(ModelFile file) throws IOException {
    this.file = file;
    spool = file.spool();
    RecordOutput trial = new RecordOutput(OutputStream.nullOutputStream(), 0);
    writeHead(trial);
    objects = new RecordOutput(spool, trial.position());
  }

  /** An object with a new identifier, to be filled and then added. */
  FbxNode newObject(String className, String name, String kind) {
    return FbxNode.named(className)
        .withId(++lastId)
        .withText(name + FbxNode.NAME_SEPARATOR + className, kind);
  }

  /** Returns the object's identifier. */
  long add(FbxNode object) throws IOException {
    objects.write(object);
    counts.merge(object.name(), 1, Integer::sum);
    return object.whole(0);
  }

  void connect(long child, long parent) {
    connect(child, parent, "");
  }

  void connect(long child, long parent, String property) {
    connections.add(new Connection(child, parent, property));
  }

  void write() throws IOException {
    RecordOutput out = new RecordOutput(file.create(file.name()), 0);
    writeHead(out);
    out.copy(spool);
    out.endList();
    long size = connections.stream().mapToLong(it -> RecordOutput.size(it.toNode())).sum();
    out.start(FbxNode.named("Connections"), size + RecordOutput.END_MARK_BYTES);
    for (Connection connection : connections) {
      out.write(connection.toNode());
    }
    out.endList();
    out.endList();
    out.raw(HexFormat.of().parseHex(FOOTER_ID));
    out.rawWhole(0);
    out.raw(new byte[FOOTER_ALIGNMENT - (int) (out.position() % FOOTER_ALIGNMENT)]);
    out.rawWhole(VERSION);
    out.raw(new byte[FOOTER_ZEROS]);
    out.raw(HexFormat.of().parseHex(FOOTER_MAGIC));
  }

  private void writeHead(RecordOutput out) throws IOException {
    out.raw(BinaryParser.MAGIC.getBytes(StandardCharsets.US_ASCII));
    out.rawWhole(VERSION);
    FbxNode head = FbxNode.named("");
    FbxNode header = head.add("FBXHeaderExtension");
    header.add("FBXHeaderVersion").withWhole(1003);
    header.add("FBXVersion").withWhole(VERSION);
    header.add("EncryptionType").withWhole(0);
    header.add("Creator").withText(file.description());
    head.add("FileId").with(new FbxValue.Bytes(HexFormat.of().parseHex(FILE_ID)));
    head.add("CreationTime").withText(CREATION_TIME);
    head.add("Creator").withText(ModelFile.GENERATOR);
    addSettings(head.add("GlobalSettings"));
    FbxNode documents = head.add("Documents");
    documents.add("Count").withWhole(1);
    documents
        .add("Document")
        .withId(1)
        .withText("Scene", "Scene")
        .add("RootNode")
        .withId(FbxObjects.ROOT);
    head.add("References");
    addDefinitions(head.add("Definitions"));
    for (FbxNode node : head.children()) {
      out.write(node);
    }
    out.start(FbxNode.named("Objects"), spool.size() + RecordOutput.END_MARK_BYTES);
  }

  private static void addSettings(FbxNode settings) {
    settings.add("Version").withWhole(1000);
    FbxProperties properties = FbxProperties.addTo(settings);
    List<String> axes = List.of("CoordAxis", "UpAxis", "FrontAxis");
    for (String axis : axes) {
      properties.putWhole(axis, axes.indexOf(axis));
      properties.putWhole(axis + "Sign", 1);
    }
    properties.putNumber("UnitScaleFactor", CENTIMETRES_PER_UNIT);
    properties.putNumber("OriginalUnitScaleFactor", CENTIMETRES_PER_UNIT);
  }

  private void addDefinitions(FbxNode definitions) {
    definitions.add("Version").withWhole(100);
    definitions.add("Count").withWhole(1 + counts.values().stream().mapToInt(count -> count).sum());
    definitions.add("ObjectType").withText("GlobalSettings").add("Count").withWhole(1);
    for (String className : CLASSES) {
      definitions
          .add("ObjectType")
          .withText(className)
          .add("Count")
          .withWhole(counts.getOrDefault(className, 0));
    }
  }
}
