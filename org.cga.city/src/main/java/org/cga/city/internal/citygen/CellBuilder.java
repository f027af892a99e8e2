package org.cga.city.internal.citygen;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cga.city.internal.citygen.Instruction.Look;
import org.cga.city.internal.citygen.Instruction.Tiling;
import org.cga.runtime.closure.Operation;
import org.cga.runtime.closure.Slots;
import org.cga.runtime.derive.Activation;
import org.cga.runtime.derive.Derivation;
import org.cga.runtime.derive.DerivationException;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.material.Material;
import org.cga.runtime.material.Texture;
import org.cga.runtime.material.TextureLayer;
import org.cga.runtime.message.RunCode;
import org.cga.runtime.resource.FileSearch;
import org.cga.runtime.shape.Scope;
import org.cga.runtime.shape.Shape;

/** Runs the operations of a template in one cell, from the ground up. */
final class CellBuilder {
  private static final double STREET_GREY = 0.42;

  private final City city;
  private final Activation at;
  private final Shape cell;
  private final Material color;
  private final Deque<Saved> saved = new ArrayDeque<>();
  private Plot plot;
  private double elevation;
  private Optional<Tiling> lastTexture = Optional.empty();
  private long pieceCount;

  private record Saved(Plot plot, double elevation, int seed) {}

  private CellBuilder(City city, City.Template template, Activation at) {
    this.city = city;
    this.at = at;
    this.cell = at.shape();
    this.plot = new Plot(Vec2.ZERO, 0, cell.scope().sx(), cell.scope().sz());
    this.color =
        template.isStreet()
            ? Material.DEFAULT.withColor(STREET_GREY, STREET_GREY, STREET_GREY)
            : paleColor(at);
  }

  /** The body of a template's rule. */
  static Operation building(City city, City.Template template) {
    return at -> {
      List<Piece> pieces = new ArrayList<>();
      new CellBuilder(city, template, at).run(template.procedure().body(), pieces);
      pieces.forEach(piece -> piece.emit(at));
    };
  }

  private static Material paleColor(Activation at) {
    double brightness = 0.72 + 0.16 * at.nextRandom();
    return Material.DEFAULT.withColor(
        brightness + 0.12 * at.nextRandom(),
        brightness + 0.07 * at.nextRandom(),
        brightness + 0.07 * at.nextRandom());
  }

  private void run(List<Instruction> instructions, List<Piece> pieces) {
    for (Instruction instruction : instructions) {
      if (instruction instanceof Instruction.Call call) {
        call(call, pieces);
      } else if (instruction instanceof Instruction.Choose choice) {
        run(Weighted.pick(choice.options(), at.nextRandom()).orElse(List.of()), pieces);
      } else if (instruction instanceof Instruction.DrawFloor floor) {
        draw(floor, floor.look(), 0, solids -> solids.floor(floor.pointingDown()), pieces);
      } else if (instruction instanceof Instruction.DrawBox box) {
        draw(box, box.look(), box.height().draw(at), solids -> solids.box(box.lids()), pieces);
      } else if (instruction instanceof Instruction.DrawPyramid pyramid) {
        draw(pyramid, pyramid.look(), pyramid.height().draw(at), DrawingMeshes::pyramid, pieces);
      } else {
        change(instruction);
      }
    }
  }

  private void change(Instruction instruction) {
    if (instruction instanceof Instruction.GoUp rise) {
      elevation += rise.height().draw(at);
    } else if (instruction instanceof Instruction.Rotate turn) {
      rotate(turn);
    } else if (instruction instanceof Instruction.ScaleTo scale) {
      double width = scale.x().draw(at) * (scale.exact() ? 1 : plot.width() / 100);
      double depth = scale.y().draw(at) * (scale.exact() ? 1 : plot.depth() / 100);
      plot = plot.resized(scale.fixedPoint(), width, depth);
    } else if (instruction instanceof Instruction.Push push) {
      push(push);
    } else if (instruction instanceof Instruction.Pop pop) {
      pop(pop);
    }
  }

  private void rotate(Instruction.Rotate turn) {
    Plot turned = plot.turned(turn.theta().draw(at), turn.distance().draw(at));
    if (plot.hasArea() && !turned.hasArea()) {
      throw new DerivationException(
          turn.span(),
          RunCode.NO_AREA,
          "this <Rotate> leaves no area; its distance must be less than the side that it slides along,"
              + " and above 0 but for quarter turns");
    }
    plot = turned;
  }

  private void push(Instruction.Push push) {
    int most = at.derivation().budget().limits().arraySize();
    if ((long) saved.size() + push.count() > most) {
      throw new DerivationException(
          push.span(), RunCode.ARRAY_LIMIT, "more than " + most + " states are pushed");
    }
    saved.addAll(Collections.nCopies(push.count(), new Saved(plot, elevation, at.seed())));
  }

  private void pop(Instruction.Pop pop) {
    if (saved.isEmpty()) {
      throw new DerivationException(
          pop.span(), RunCode.UNMATCHED_POP, "this <Pop> has no <Push> before it");
    }
    Saved state = saved.removeLast();
    plot = pop.plot() ? state.plot : plot;
    elevation = pop.height() ? state.elevation : elevation;
    at.setSeed(pop.seed() ? state.seed : at.seed());
  }

  private void call(Instruction.Call call, List<Piece> pieces) {
    City.Procedure procedure = city.procedures().get(call.name());
    int repeats = call.repeat().drawWhole(at);
    for (int round = 0; round < repeats; round++) {
      Shape start = cell.withScope(plot.scope(elevation, 0));
      List<Piece> inner = new ArrayList<>();
      add(new Piece(call.name(), call.span(), start, Optional.of(procedure.span()), inner), pieces);
      Slots callers = at.enterCall(Slots.NONE, call.name(), call.span());
      run(procedure.body(), inner);
      at.leaveCall(callers);
    }
  }

  private void draw(
      Instruction drawing,
      Look look,
      double height,
      Function<DrawingMeshes, Mesh> form,
      List<Piece> pieces) {
    Scope scope = plot.scope(elevation, height);
    if (!scope.size().isFinite() || !scope.translation().isFinite()) {
      throw new DerivationException(
          drawing.span(), RunCode.NOT_FINITE, "the cell has been scaled beyond all numbers");
    }
    if (!plot.hasArea()) {
      at.derivation()
          .warn(drawing.span(), RunCode.NO_AREA, "<ScaleTo> has left no area to draw on");
    }
    Optional<Tiling> tiling = pickTexture(look);
    Material plain = look.colored() ? color : Material.DEFAULT;
    Material material =
        tiling.map(texture -> plain.with(TextureLayer.COLOR, find(texture))).orElse(plain);
    Shape shape =
        cell.withGeometry(scope, form.apply(new DrawingMeshes(scope.size(), tiling)))
            .withMaterial(material);
    add(
        new Piece(
            drawing.getClass().getSimpleName(), drawing.span(), shape, Optional.empty(), List.of()),
        pieces);
    elevation += height;
  }

  private void add(Piece piece, List<Piece> pieces) {
    at.derivation().budget().checkShapeCount((double) ++pieceCount, piece.span());
    pieces.add(piece);
  }

  private Optional<Tiling> pickTexture(Look look) {
    if (look.lastTexture()) {
      return lastTexture;
    }
    List<Weighted<Tiling>> options = look.group().map(city.textureGroups()::get).orElse(look.own());
    if (options.isEmpty()) {
      return Optional.empty();
    }
    lastTexture = Weighted.pick(options, at.nextRandom());
    return lastTexture;
  }

  /** A remote image is only named. */
  private Texture find(Tiling tiling) {
    Texture named = new Texture(tiling.url(), Optional.empty());
    if (named.isRemote()) {
      return named;
    }
    Derivation derivation = at.derivation();
    FileSearch search =
        derivation
            .settings()
            .assets()
            .entry(derivation.workspace(), tiling.span().file(), tiling.url())
            .search();
    if (search.file().isEmpty()) {
      derivation.warn(
          tiling.span(), RunCode.ASSET_NOT_FOUND, "'" + tiling.url() + "' " + search.failure());
    }
    return new Texture(tiling.url(), search.file());
  }
}
