package modulo.cli.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import modulo.engine.picture.Label;
import modulo.engine.picture.Picture;
import modulo.engine.term.Interruption;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.alg.layered.options.OrderingStrategy;
import org.eclipse.elk.core.RecursiveGraphLayoutEngine;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.jspecify.annotations.Nullable;

/** Where the nodes and edges of a picture go, in their order, by ELK's layered algorithm. */
record Placement(double width, double height, List<Box> boxes, List<Route> routes) {
  /** The placement that gives the straightest lines is too slow for more. */
  private static final int FEW_EDGES = 60;

  record Point(double x, double y) {}

  record Box(double x, double y, double width, double height) {}

  record Route(List<Point> points, @Nullable Box label) {}

  /** An interruption ends the wait at once, and the layout at its next phase. */
  static Placement of(Picture picture) {
    AtomicBoolean abandoned = new AtomicBoolean();
    try {
      return Interruption.await(() -> place(picture, abandoned));
    } finally {
      abandoned.set(true);
    }
  }

  private static Placement place(Picture picture, AtomicBoolean abandoned) {
    ElkNode graph = ElkGraphUtil.createGraph();
    configure(graph, picture);
    for (Picture.Node node : picture.nodes()) {
      Card card = Card.of(node);
      ElkGraphUtil.createNode(graph).setDimensions(card.width(), card.height());
    }
    List<ElkEdge> edges = picture.edges().stream().map(edge -> connect(graph, edge)).toList();
    new RecursiveGraphLayoutEngine()
        .layout(
            graph,
            new NullElkProgressMonitor() {
              @Override
              public boolean isCanceled() {
                return abandoned.get();
              }
            });
    return new Placement(
        graph.getWidth(),
        graph.getHeight(),
        graph.getChildren().stream().map(Placement::box).toList(),
        edges.stream().map(Placement::route).toList());
  }

  private static void configure(ElkNode graph, Picture picture) {
    Picture.Shape shape = picture.shape();
    graph.setProperty(CoreOptions.ALGORITHM, LayeredOptions.ALGORITHM_ID);
    graph.setProperty(
        CoreOptions.DIRECTION, shape == Picture.Shape.RISING_TREE ? Direction.UP : Direction.DOWN);
    graph.setProperty(CoreOptions.SPACING_PORT_PORT, 16.0);
    graph.setProperty(CoreOptions.PADDING, new ElkPadding(0));
    graph.setProperty(CoreOptions.SPACING_NODE_NODE, 24.0);
    graph.setProperty(CoreOptions.SPACING_EDGE_EDGE, 14.0);
    graph.setProperty(CoreOptions.SPACING_EDGE_NODE, 18.0);
    graph.setProperty(CoreOptions.SPACING_NODE_SELF_LOOP, 20.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 16.0);
    if (shape == Picture.Shape.GRAPH) {
      // States are in breadth-first order, so the start is at the top and most steps go down.
      graph.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.MODEL_ORDER);
      graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 18.0);
      if (picture.edges().size() <= FEW_EDGES) {
        graph.setProperty(
            LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.NETWORK_SIMPLEX);
      } else {
        graph.setProperty(LayeredOptions.THOROUGHNESS, 2);
      }
    } else {
      graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 28.0);
      graph.setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED);
      graph.setProperty(LayeredOptions.MERGE_EDGES, true);
      graph.setProperty(
          LayeredOptions.CONSIDER_MODEL_ORDER_STRATEGY, OrderingStrategy.PREFER_EDGES);
      graph.setProperty(LayeredOptions.CROSSING_MINIMIZATION_FORCE_NODE_MODEL_ORDER, true);
    }
  }

  private static ElkEdge connect(ElkNode graph, Picture.Edge edge) {
    List<ElkNode> nodes = graph.getChildren();
    ElkEdge line = ElkGraphUtil.createSimpleEdge(nodes.get(edge.from()), nodes.get(edge.to()));
    line.setProperty(LayeredOptions.PRIORITY_STRAIGHTNESS, edge.marks().isEmpty() ? 0 : 10);
    Label label = Label.ofEdge(edge.label());
    if (!label.lines().isEmpty()) {
      ElkLabel room = ElkGraphUtil.createLabel(label.full(), line);
      room.setDimensions(
          Card.width(label, Card.SMALL_SIZE) + Card.PADDING,
          label.lines().size() * Card.SMALL_LINE + 2);
      room.setProperty(CoreOptions.EDGE_LABELS_INLINE, edge.from() != edge.to());
    }
    return line;
  }

  private static Box box(ElkShape shape) {
    return new Box(shape.getX(), shape.getY(), shape.getWidth(), shape.getHeight());
  }

  private static Route route(ElkEdge edge) {
    ElkEdgeSection section = edge.getSections().get(0);
    List<Point> points = new ArrayList<>();
    points.add(new Point(section.getStartX(), section.getStartY()));
    section.getBendPoints().forEach(bend -> points.add(new Point(bend.getX(), bend.getY())));
    points.add(new Point(section.getEndX(), section.getEndY()));
    return new Route(points, edge.getLabels().isEmpty() ? null : box(edge.getLabels().get(0)));
  }
}
