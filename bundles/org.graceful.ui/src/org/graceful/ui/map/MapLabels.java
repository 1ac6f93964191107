package org.graceful.ui.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Rectangle;
import org.graceful.engine.assess.ExitShift;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Node;
import org.graceful.figures.MapState;
import org.graceful.figures.UtilisationBand;
import org.graceful.figures.layout.Point;
import org.graceful.text.spelling.Units;
import org.graceful.ui.map.Projection.Segment;
import org.graceful.ui.workbench.Palette;

/** Paints a frame's names and figures, by importance, and leaves out those that would collide. */
final class MapLabels {
  private static final int FIGURES_BEFORE_NAMES = 3;
  private static final int MOST_FIGURES = 40;
  private static final int MOST_WEIGHTS = 400;

  private final GC gc;
  private final Legend legend;
  private final Palette palette;
  private final MapFrame frame;
  private final MapState shown;
  private final Projection projection;
  private final int radius;
  private final Set<String> prominent;
  private final List<Rectangle> taken = new ArrayList<>();
  private final Set<Object> done = new HashSet<>();
  private final List<String> painted = new ArrayList<>();

  MapLabels(GC gc, Legend legend, Projection projection, int radius) {
    this.gc = gc;
    this.legend = legend;
    this.projection = projection;
    this.radius = radius;
    palette = legend.palette();
    frame = legend.frame();
    shown = frame.state();
    prominent =
        frame.foreground().stream()
            .flatMap(link -> Stream.of(link.first().node(), link.second().node()))
            .collect(Collectors.toSet());
  }

  /** What has been painted, the most important first, for a screen reader. */
  List<String> painted() {
    return painted;
  }

  /** Routers that are not at a link of the foreground are drawn faintly, like their links. */
  Color colorOf(String node) {
    return prominent.isEmpty() || prominent.contains(node)
        ? palette.text()
        : palette.fade(palette.text(), 0.55);
  }

  void avoid(Rectangle box) {
    taken.add(box);
  }

  /** Takes the visible link directions that are up, the most prominent first. */
  void paint(List<Node> nodes, List<Direction> ranked, boolean crowded) {
    boolean weights = frame.mode() == MapMode.WEIGHTS;
    List<Direction> notable =
        ranked.stream()
            .filter(direction -> !weights && frame.isNotable(direction))
            .limit(MOST_FIGURES)
            .toList();
    List<Direction> first =
        weights
            ? shown.changed()
            : Stream.concat(ranked.stream().limit(1), notable.stream().filter(this::outranksNames))
                .distinct()
                .limit(FIGURES_BEFORE_NAMES)
                .toList();
    first.forEach(direction -> paintFigure(direction, true));
    frame.selectedRouters().forEach(this::paintName);
    Stream.of(frame.selectedDirections(), shown.changed(), first)
        .flatMap(List::stream)
        .forEach(this::paintEnds);
    frame.scene().touched().forEach(link -> paintEnds(link.forward()));
    // Where routers crowd, names would hide the links. They appear as the user zooms in.
    if (!crowded) {
      nodes.stream()
          .map(Node::name)
          .sorted(Comparator.comparing(name -> !prominent.contains(name)))
          .forEach(this::paintName);
    }
    paintByBand(notable);
    Stream.concat(
            frame.selectedDirections().stream().filter(ranked::contains),
            ranked.stream().filter(direction -> weights && !crowded).limit(MOST_WEIGHTS))
        .forEach(direction -> paintFigure(direction, false));
  }

  private boolean outranksNames(Direction direction) {
    return frame.mode() == MapMode.LOAD_CHANGE
        || UtilisationBand.of(frame.prominence(direction)).compareTo(UtilisationBand.BUSY) >= 0;
  }

  /** Once a link has gone without its figure, none from a lower band gets one. */
  private void paintByBand(List<Direction> notable) {
    UtilisationBand least = UtilisationBand.IDLE;
    for (Direction direction : notable) {
      UtilisationBand band = UtilisationBand.of(frame.prominence(direction));
      if (band.compareTo(least) >= 0 && !paintFigure(direction, false)) {
        least = band;
      }
    }
  }

  private void paintEnds(Direction direction) {
    paintName(direction.from());
    paintName(direction.to());
  }

  private void paintName(String name) {
    Point node = projection.of(name);
    Rectangle area = projection.area();
    if (!done.add(name) || !area.contains((int) node.x(), (int) node.y())) {
      return;
    }
    int width = gc.stringExtent(name).x;
    int height = gc.getFontMetrics().getHeight();
    double across = width / 2.0 + radius + 3;
    double down = height / 2.0 + radius + 1;
    for (int[] side : sidesOf(name, node)) {
      Rectangle box =
          boxAround(
              new Point(node.x() + side[0] * across, node.y() + side[1] * down), width, height);
      // Above or below its router, a name can slide in from the edge.
      if (side[0] == 0) {
        box.x = Math.max(area.x + 1, Math.min(area.x + area.width - width - 1, box.x));
      }
      if (claim(box)) {
        gc.setAlpha(200);
        gc.setBackground(palette.background());
        gc.fillRoundRectangle(box.x, box.y + 1, box.width, box.height - 2, 6, 6);
        gc.setAlpha(255);
        gc.setForeground(colorOf(name));
        gc.drawString(name, box.x, box.y, true);
        painted.add(name);
        return;
      }
    }
  }

  /**
   * Above, below, right and left: first the side that is furthest from any of the node's links.
   * Then the corners.
   */
  private List<int[]> sidesOf(String name, Point node) {
    List<Point> bearings =
        shown.network().router(name).map(shown.network()::linksOf).orElse(List.of()).stream()
            .map(link -> link.first().node().equals(name) ? link.second() : link.first())
            .map(end -> new Segment(node, projection.of(end.node())).at(1, 0))
            .toList();
    ToDoubleFunction<int[]> crowding =
        side ->
            bearings.stream()
                .mapToDouble(to -> side[0] * (to.x() - node.x()) + side[1] * (to.y() - node.y()))
                .max()
                .orElse(0);
    Stream<int[]> sides =
        Stream.of(new int[] {0, -1}, new int[] {0, 1}, new int[] {1, 0}, new int[] {-1, 0})
            .sorted(Comparator.comparingDouble(crowding));
    return Stream.concat(
            sides,
            Stream.of(new int[] {1, -1}, new int[] {-1, -1}, new int[] {1, 1}, new int[] {-1, 1}))
        .toList();
  }

  /** On the line if it is long enough, or else beside it. False if there is no room. */
  private boolean paintFigure(Direction direction, boolean strong) {
    String text = frame.figure(direction);
    if (text.isEmpty() || !done.add(direction)) {
      return true;
    }
    Segment half = projection.of(direction);
    int width = gc.stringExtent(text).x + 6;
    int height = gc.getFontMetrics().getHeight();
    double along = half.length() / 2;
    double steepness = Math.abs(half.to().y() - half.from().y()) / Math.max(1, half.length());
    double aside = 3 + Math.hypot(width * steepness, height * (1 - steepness * steepness)) / 2;
    Stream<Point> onLine =
        half.length() > width + 12
            ? Stream.of(half.at(along, 0), half.at(along * 0.6, 0), half.at(along * 1.3, 0))
            : Stream.empty();
    Optional<Rectangle> room =
        Stream.concat(
                onLine,
                Stream.of(
                    half.at(along, -aside),
                    half.at(along, aside),
                    half.at(half.length(), -aside),
                    half.at(half.length(), aside)))
            .map(centre -> boxAround(centre, width, height))
            .filter(this::isFree)
            .findFirst();
    if (room.isEmpty() && !strong) {
      return false;
    }
    Rectangle box = room.orElseGet(() -> boxAround(half.at(along, 0), width, height));
    taken.add(box);
    paintBadge(box, text, legend.colorOf(direction), strong);
    painted.add(direction.label() + " " + text);
    return true;
  }

  void paintExitShift(ExitShift shift, Point at) {
    String text = Units.rate(shift.rate()) + " to " + shift.destination();
    Rectangle box = boxAround(at, gc.stringExtent(text).x + 6, gc.getFontMetrics().getHeight());
    while (taken.stream().anyMatch(box::intersects)) {
      box.y += box.height;
    }
    taken.add(box);
    paintBadge(box, text, legend.exitColor(), false);
    painted.add(shift.message());
  }

  private void paintBadge(Rectangle box, String text, Color rim, boolean strong) {
    gc.setBackground(palette.background());
    gc.fillRoundRectangle(box.x, box.y, box.width, box.height, 8, 8);
    gc.setForeground(rim);
    gc.setLineAttributes(new LineAttributes(strong ? 2 : 1));
    gc.drawRoundRectangle(box.x, box.y, box.width, box.height, 8, 8);
    gc.setForeground(palette.text());
    gc.drawString(text, box.x + 3, box.y, true);
  }

  private boolean claim(Rectangle box) {
    return isFree(box) && taken.add(box);
  }

  private boolean isFree(Rectangle box) {
    return projection.area().intersection(box).equals(box)
        && taken.stream().noneMatch(box::intersects);
  }

  private static Rectangle boxAround(Point centre, int width, int height) {
    return new Rectangle(
        (int) Math.round(centre.x()) - width / 2,
        (int) Math.round(centre.y()) - height / 2,
        width,
        height);
  }
}
