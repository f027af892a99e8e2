package org.cga.spark;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.apache.spark.TaskContext;
import org.cga.formats.gis.Feature;
import org.cga.formats.gis.FeatureShapes;
import org.cga.formats.gis.crs.MapTransform;
import org.cga.formats.tiles.TilesEncoder;
import org.cga.runtime.Flaw;
import org.cga.runtime.GenerationListener;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.encode.Export;
import org.cga.runtime.encode.Exporter;
import org.cga.runtime.encode.FlawedExportException;
import org.cga.runtime.encode.MemoryOutput;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.link.NeighbourQueries;
import org.cga.scene.Pipeline;
import org.cga.scene.SceneShape;
import org.cga.scene.SettingsException;
import org.cga.scene.ShapeIds;

/** Derives the areas of one task, and gives the results of each as they are asked for. */
final class AreaBuilder implements Iterator<List<Result>> {
  /** A shape that is derived, and where it came from. */
  private record Entry(Areas.Member member, InitialShape shape) {}

  private final Iterator<Iterable<Areas.Member>> areas;
  private final MapPlan plan;
  private final Staging staging;
  private final MapTransform common;
  private final Pipeline pipeline;
  private final boolean asksAboutNeighbours;
  private final MemoryOutput textures = new MemoryOutput();
  private final Exporter exporter;
  private final List<Result> results = new ArrayList<>();
  private boolean isRefused;

  AreaBuilder(Iterator<Iterable<Areas.Member>> areas, MapPlan plan, Rules rules, Staging staging)
      throws IOException, SettingsException {
    this.areas = areas;
    this.plan = plan;
    this.staging = staging;
    common = plan.common(warning -> {});
    pipeline =
        plan.flags()
            .pipeline(
                rules.program(),
                Generator.builder().loader(rules.loader()),
                message -> warn("in one area and its margin: " + message));
    // The driver has said what is amiss with the rules themselves.
    results.clear();
    asksAboutNeighbours = NeighbourQueries.occurIn(rules.program().tree().orElseThrow());
    Export export =
        Export.of(
                new TilesEncoder().contributing(it -> results.add(new Result.Part(it))),
                textures,
                staging.fileName())
            .withOptions(plan.flags().tileOptions)
            .accepting(plan.flags().acceptedFlaws());
    exporter = Exporter.start(List.of(export), rules.loader(), this::warn);
  }

  private void warn(String message) {
    results.add(new Result.Warning(message));
  }

  @Override
  public boolean hasNext() {
    return !isRefused && areas.hasNext();
  }

  @Override
  public List<Result> next() {
    try {
      build(
          StreamSupport.stream(areas.next().spliterator(), false)
              .sorted(Comparator.comparingLong(it -> it.footprint().number()))
              .toList());
      if (!areas.hasNext()) {
        finish();
      }
    } catch (FlawedExportException flawed) {
      refuse(
          flawed.getMessage()
              + "; "
              + flawed.flaws().stream().map(Flaw::flag).collect(Collectors.joining(" "))
              + " writes it all the same");
    } catch (FormatException unfit) {
      refuse(unfit.getMessage());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    List<Result> ofArea = List.copyOf(results);
    results.clear();
    return ofArea;
  }

  /** Spark would try a task that throws again, to the same end. */
  private void refuse(String message) {
    results.add(new Result.Refusal(message));
    isRefused = true;
  }

  private void finish() throws IOException {
    try (exporter) {
      exporter.finish();
    }
    for (Map.Entry<String, byte[]> texture : textures.files().entrySet()) {
      try (OutputStream file = staging.create(texture.getKey())) {
        file.write(texture.getValue());
      }
    }
  }

  private void build(List<Areas.Member> members) throws IOException {
    MapTransform placement =
        plan.fitting(
            common,
            members.stream()
                .filter(Areas.Member::isOwn)
                .map(it -> it.footprint().geometry())
                .toList());
    List<Entry> entries = shapesOf(members, placement);
    List<SceneShape> admitted = pipeline.admitAll(entries.stream().map(Entry::shape).toList());
    Deque<Areas.Member> underWay = new ArrayDeque<>();
    for (int index = 0; index < entries.size(); index++) {
      Areas.Member member = entries.get(index).member;
      if (admitted.get(index).hasRules()) {
        underWay.add(member);
      } else {
        skip(member, admitted.get(index).source().id(), "the rules lack its start rule");
      }
    }
    String crs = MapTransform.mapOf(placement).toString();
    TaskContext task = TaskContext.get();
    try {
      pipeline.derive(
          admitted.stream().filter(SceneShape::hasRules).toList(),
          GenerationListener.of(
              model -> receive(underWay.remove(), model, crs), task::isInterrupted));
    } catch (UncheckedIOException failure) {
      throw failure.getCause();
    }
  }

  private List<Entry> shapesOf(List<Areas.Member> members, MapTransform placement) {
    FeatureShapes own = plan.shapes(Optional.of(placement), this::warn);
    FeatureShapes seen = plan.shapes(Optional.of(placement), warning -> {});
    List<Entry> entries = new ArrayList<>();
    for (Areas.Member member : members) {
      Footprint footprint = member.footprint();
      Feature feature = footprint.feature(this::warn);
      List<InitialShape> shapes = (member.isOwn() ? own : seen).of(feature, footprint.number());
      if (shapes.isEmpty()) {
        skip(member, own.idOf(feature), "it has no geometry of the kind that is built");
      }
      shapes.forEach(
          shape ->
              entries.add(
                  new Entry(member, footprint.repeatsId() ? ShapeIds.withPlace(shape) : shape)));
    }
    own.sumUp();
    return entries;
  }

  private void skip(Areas.Member member, Optional<String> id, String reason) {
    if (member.isOwn()) {
      results.add(new Result.Line(ReportTable.skipped(member.footprint().number(), id, reason)));
    }
  }

  private void receive(Areas.Member member, Model model, String crs) {
    if (!member.isOwn()) {
      return;
    }
    try {
      double overhang = asksAboutNeighbours && !model.failed() ? overhangOf(model) : 0;
      if (overhang > plan.flags().overhang) {
        throw new FormatException(
            "the model of '%s' reaches %d m out of its footprint, so its queries may miss neighbours; raise --overhang"
                .formatted(model.initialShape().name(), (long) Math.ceil(overhang)));
      }
      results.add(new Result.Line(ReportTable.of(member.footprint().number(), model, crs)));
      exporter.add(model);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** How far the leaves lie outside the box round the footprint, as seen from above. */
  private static double overhangOf(Model model) {
    double most = 0;
    Bounds lot = model.initialShape().geometry().bounds();
    for (ShapeNode leaf : model.leaves()) {
      for (Vec3 local : leaf.mesh().positions()) {
        Vec3 point = leaf.transform().applyToPoint(local).plus(model.origin());
        most = Math.max(most, Math.max(lot.min().x() - point.x(), point.x() - lot.max().x()));
        most = Math.max(most, Math.max(lot.min().z() - point.z(), point.z() - lot.max().z()));
      }
    }
    return most;
  }
}
