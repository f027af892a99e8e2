package org.cga.lang.ide.graph.layout;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cga.lang.ide.graph.Edge;
import org.cga.lang.ide.graph.GraphNode;
import org.cga.lang.ide.graph.RuleGraph;
import org.cga.runtime.geometry.Vec2;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Has the kernel's layered algorithm place nodes from left to right, and route their edges. */
final class LayeredLayout {
  private static final double MARGIN = 32;
  private static final double BETWEEN_NODES = 20;
  private static final double BETWEEN_EDGES = 7;

  /** Before an edge turns, its number of shapes needs room. */
  private static final double FIRST_STRETCH = 34;

  static {
    // Within Eclipse, the kernel does not find the algorithms of other bundles by itself.
    LayoutMetaDataService.getInstance()
        .registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
  }

  private final ElkNode root = ElkGraphUtil.createGraph();
  private final Collection<GraphNode> shown;
  private final Map<String, ElkNode> nodes = new HashMap<>();
  private final Map<Edge, ElkEdge> edges = new LinkedHashMap<>();

  LayeredLayout(RuleGraph graph, Collection<GraphNode> shown) {
    this.shown = shown;
    Map<String, ElkPort> inlets = new HashMap<>();
    for (GraphNode node : shown) {
      Box box = new Box(node, 0, 0);
      ElkNode placed = ElkGraphUtil.createNode(root);
      placed.setDimensions(box.width(), box.height());
      placed.setProperty(LayeredOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_POS);
      nodes.put(node.id(), placed);
      inlets.put(node.id(), port(placed, box.inlet(), PortSide.WEST));
    }
    for (GraphNode node : shown) {
      for (Edge edge : graph.edgesFrom(node)) {
        if (inlets.containsKey(edge.target())) {
          Vec2 place = new Box(node, 0, 0).outlet(edge.source().line());
          ElkPort outlet = port(nodes.get(node.id()), place, PortSide.EAST);
          edges.put(edge, ElkGraphUtil.createSimpleEdge(outlet, inlets.get(edge.target())));
        }
      }
    }
  }

  private static ElkPort port(ElkNode node, Vec2 place, PortSide side) {
    ElkPort port = ElkGraphUtil.createPort(node);
    port.setLocation(place.x(), place.y());
    port.setProperty(LayeredOptions.PORT_SIDE, side);
    return port;
  }

  Diagram run() {
    root.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
    root.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
    // So that a recursion leads back, and the start rule stays at the left.
    root.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.DEPTH_FIRST);
    root.setProperty(LayeredOptions.SEPARATE_CONNECTED_COMPONENTS, false);
    root.setProperty(LayeredOptions.THOROUGHNESS, 3);
    root.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.LINEAR_SEGMENTS);
    root.setProperty(LayeredOptions.PADDING, new ElkPadding(MARGIN));
    root.setProperty(LayeredOptions.SPACING_NODE_NODE, BETWEEN_NODES);
    root.setProperty(LayeredOptions.SPACING_EDGE_EDGE, BETWEEN_EDGES);
    root.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, BETWEEN_EDGES);
    root.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, FIRST_STRETCH);
    root.setProperty(
        LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, FIRST_STRETCH + BETWEEN_NODES);
    new LayeredLayoutProvider().layout(root, new NullElkProgressMonitor());

    List<Box> boxes = new ArrayList<>();
    for (GraphNode node : shown) {
      ElkNode placed = nodes.get(node.id());
      boxes.add(new Box(node, placed.getX(), placed.getY()));
    }
    List<Wire> wires = new ArrayList<>();
    edges.forEach((edge, routed) -> wires.add(new Wire(edge, pointsOf(routed))));
    return new Diagram(List.copyOf(boxes), List.copyOf(wires), root.getWidth(), root.getHeight());
  }

  private static List<Vec2> pointsOf(ElkEdge edge) {
    ElkEdgeSection section = edge.getSections().get(0);
    List<Vec2> points = new ArrayList<>();
    points.add(new Vec2(section.getStartX(), section.getStartY()));
    section.getBendPoints().forEach(bend -> points.add(new Vec2(bend.getX(), bend.getY())));
    points.add(new Vec2(section.getEndX(), section.getEndY()));
    return List.copyOf(points);
  }
}
