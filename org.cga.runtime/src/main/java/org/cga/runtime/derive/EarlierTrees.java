package org.cga.runtime.derive;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cga.runtime.Assignment;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Limits;
import org.cga.runtime.Program;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.resource.Workspace;
import org.cga.runtime.value.Value;

/** The trees of the models that a caller still holds, by initial shape. Thread-safe. */
public final class EarlierTrees {
  private record Key(String ruleFile, String name, int seed, List<Vec3> positions) {
    Key(Program program, InitialShape shape) {
      this(program.file().path(), shape.name(), shape.seed(), shape.geometry().positions());
    }
  }

  /**
   * A model's tree, and what it was made with. It lasts as long as something else holds the root.
   */
  private static final class Entry extends WeakReference<Node> {
    private final Key key;
    private final InitialShape shape;
    private final Workspace workspace;
    private final Limits limits;
    private final AssetLibrary assets;
    private final Optional<Node> firstPass;

    Entry(
        Key key,
        Node root,
        Assignment made,
        DerivationSettings settings,
        Optional<Node> firstPass,
        ReferenceQueue<Node> queue) {
      super(root, queue);
      this.key = key;
      this.shape = made.shape();
      this.workspace = workspaceOf(made);
      this.limits = settings.limits();
      this.assets = settings.assets();
      this.firstPass = firstPass;
    }
  }

  /** The roots of the passes over one initial shape. They are the same if there was only one. */
  record Trees(Node first, Node last) {}

  /** The latest last. */
  private final Map<Key, List<Entry>> entries = new HashMap<>();

  private final ReferenceQueue<Node> released = new ReferenceQueue<>();

  /**
   * @param firstPass its root, if the model comes of a second pass
   */
  synchronized void add(
      Assignment made, DerivationSettings settings, Node root, Optional<Node> firstPass) {
    for (Reference<?> gone = released.poll(); gone != null; gone = released.poll()) {
      Entry entry = (Entry) gone;
      List<Entry> alike = entries.get(entry.key);
      alike.remove(entry);
      if (alike.isEmpty()) {
        entries.remove(entry.key);
      }
    }
    Key key = new Key(made.program(), made.shape());
    entries
        .computeIfAbsent(key, unused -> new ArrayList<>(2))
        .add(new Entry(key, root, made, settings, firstPass, released));
  }

  /** The latest trees of this initial shape, if only rules, attributes and neighbours differ. */
  Optional<Trees> find(Assignment wanted, DerivationSettings settings, Changes changes) {
    List<Entry> alike = entriesLike(wanted);
    for (int index = alike.size() - 1; index >= 0; index--) {
      Entry entry = alike.get(index);
      Node root = entry.get();
      if (root != null) {
        boolean fits =
            entry.limits.equals(settings.limits())
                && entry.workspace.equals(workspaceOf(wanted))
                && entry.shape.ground().equals(wanted.shape().ground())
                && entry.shape.geometry().isSameAs(wanted.shape().geometry())
                && valuesForBuiltins(entry.shape).equals(valuesForBuiltins(wanted.shape()))
                && changes.sparedFilesOf(entry.assets);
        return fits ? Optional.of(new Trees(entry.firstPass.orElse(root), root)) : Optional.empty();
      }
    }
    return Optional.empty();
  }

  private synchronized List<Entry> entriesLike(Assignment wanted) {
    return List.copyOf(entries.getOrDefault(new Key(wanted.program(), wanted.shape()), List.of()));
  }

  private static Workspace workspaceOf(Assignment assignment) {
    return assignment.shape().workspace().orElseGet(assignment.program().file()::workspace);
  }

  /** The given values that reach the rules by other ways than an attribute of theirs. */
  private static Map<String, Value> valuesForBuiltins(InitialShape shape) {
    Map<String, Value> values = new HashMap<>(shape.attributes());
    values.keySet().removeIf(name -> !name.equals("streetWidth") && !name.startsWith("/"));
    return values;
  }
}
