package patrol.ptas.dp.portal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Oracles for light tours. They build their own cells and portals from the sites in the unit cube,
 * and share no code with the backends.
 */
public final class LightWalks {
  /** A cell is named by the halves taken to reach it. */
  private record Gate(double[] at, String[] leaves) {}

  private final double[][] points;
  private final int m;
  private final int r;
  private final int dimension;
  private final List<Gate> gates = new ArrayList<>();
  private final Map<String, Integer> siteOfLeaf = new HashMap<>();
  private final Map<String, Integer> crossings = new HashMap<>();
  private final int[] uses;
  private String home = "";
  private double best;

  public LightWalks(double[][] points, int m, int r) {
    this.points = points;
    this.m = m;
    this.r = r;
    dimension = points[0].length;
    divide(
        "",
        new double[dimension],
        DoubleStream.generate(() -> 1).limit(dimension).toArray(),
        IntStream.range(0, points.length).boxed().toList());
    uses = new int[gates.size()];
  }

  private void divide(String name, double[] low, double[] high, List<Integer> inside) {
    if (inside.size() <= 1) {
      inside.forEach(site -> siteOfLeaf.put(name, site));
      home = inside.contains(0) ? name : home;
      return;
    }
    int axis = name.length() % dimension;
    double middle = (low[axis] + high[axis]) / 2;
    for (Gate gate : gates) {
      for (int side = 0; side < 2; side++) {
        if (gate.leaves()[side].equals(name)) {
          gate.leaves()[side] += gate.at()[axis] < middle ? "0" : "1";
        }
      }
    }
    addGates(name, low, high, new double[dimension], 0);
    double[] lowTop = high.clone();
    double[] highBottom = low.clone();
    lowTop[axis] = middle;
    highBottom[axis] = middle;
    divide(
        name + "0",
        low,
        lowTop,
        inside.stream().filter(site -> points[site][axis] < middle).toList());
    divide(
        name + "1",
        highBottom,
        high,
        inside.stream().filter(site -> points[site][axis] >= middle).toList());
  }

  private void addGates(String name, double[] low, double[] high, double[] at, int axis) {
    if (axis == dimension) {
      gates.add(new Gate(at.clone(), new String[] {name + "0", name + "1"}));
      return;
    }
    int count = axis == name.length() % dimension ? 1 : m;
    for (int i = 0; i < count; i++) {
      at[axis] = low[axis] + (high[axis] - low[axis]) * (i + 0.5) / count;
      addGates(name, low, high, at, axis + 1);
    }
  }

  /** Returns the length of the shortest light tour, or the limit if none is shorter. */
  public double shortest(double limit) {
    best = limit;
    walk(home, points[0], -1, 1, 0);
    return best;
  }

  private void walk(String leaf, double[] at, int cameBy, int visited, double length) {
    for (int site = 0; site < points.length; site++) {
      if ((site == 0 || (visited >> site & 1) == 0)
          && length + gap(at, points[site]) + gap(points[site], points[0]) >= best) {
        return;
      }
    }
    if (leaf.equals(home) && visited == (1 << points.length) - 1) {
      best = length + gap(at, points[0]);
    }
    int site = siteOfLeaf.getOrDefault(leaf, 0);
    if ((visited >> site & 1) == 0) {
      walk(leaf, points[site], -1, visited | 1 << site, length + gap(at, points[site]));
    }
    for (int g = 0; g < gates.size(); g++) {
      for (int side = 0; side < 2; side++) {
        Gate gate = gates.get(g);
        if (g == cameBy || uses[g] == 2 || !gate.leaves()[side].equals(leaf)) {
          continue;
        }
        uses[g]++;
        if (cross(gate, 1) <= r) {
          walk(gate.leaves()[1 - side], gate.at(), g, visited, length + gap(at, gate.at()));
        }
        uses[g]--;
        cross(gate, -1);
      }
    }
  }

  /**
   * Counts a crossing for every cell that has the gate on its boundary, and returns the highest
   * count.
   */
  private int cross(Gate gate, int change) {
    int most = 0;
    for (int side = 0; side < 2; side++) {
      for (int depth = 1; depth <= gate.leaves()[side].length(); depth++) {
        String cell = gate.leaves()[side].substring(0, depth);
        if (!gate.leaves()[1 - side].startsWith(cell)) {
          most = Math.max(most, crossings.merge(cell, change, Integer::sum));
        }
      }
    }
    return most;
  }

  private static double gap(double[] a, double[] b) {
    double length = 0;
    for (int axis = 0; axis < a.length; axis++) {
      length = Math.hypot(length, a[axis] - b[axis]);
    }
    return length;
  }

  /**
   * Follows a closed walk from leaf to leaf, and fails unless it is light and visits each site
   * once. Returns the most crossings of a cell.
   */
  public int confirm(List<double[]> walk) {
    int start =
        IntStream.range(0, walk.size())
            .filter(i -> gap(walk.get(i), points[0]) == 0)
            .findFirst()
            .orElseThrow();
    Set<Integer> visited = new HashSet<>();
    String leaf = home;
    int most = 0;
    for (int step = 0; step < walk.size(); step++) {
      double[] at = walk.get((start + step) % walk.size());
      Integer site = siteOfLeaf.get(leaf);
      if (site != null && gap(at, points[site]) == 0) {
        assertThat(visited.add(site)).as("a first visit").isTrue();
        continue;
      }
      int g = gateOf(leaf, at);
      assertThat(++uses[g]).as("the uses of a portal").isLessThanOrEqualTo(2);
      most = Math.max(most, cross(gates.get(g), 1));
      String[] sides = gates.get(g).leaves();
      leaf = sides[sides[0].equals(leaf) ? 1 : 0];
    }
    assertThat(leaf).as("where the walk ends").isEqualTo(home);
    assertThat(visited).hasSize(points.length);
    assertThat(most).as("the crossings of a cell").isLessThanOrEqualTo(r);
    return most;
  }

  private int gateOf(String leaf, double[] at) {
    for (int g = 0; g < gates.size(); g++) {
      if (gap(gates.get(g).at(), at) < 1e-13
          && Arrays.asList(gates.get(g).leaves()).contains(leaf)) {
        return g;
      }
    }
    throw new AssertionError(Arrays.toString(at) + " is no portal of the leaf " + leaf);
  }

  /**
   * Returns the length of the shortest light tour by a DP whose tables are maps from sets of paths,
   * and whose join tries every two states. Its paths may cross.
   */
  public double byGeneralJoins() {
    return table("").getOrDefault(Set.of(), Double.POSITIVE_INFINITY);
  }

  /**
   * A path is the set of its two ends. Gate g has the ends 2g and 2g+1, and a single use takes the
   * first.
   */
  private Map<Set<Set<Integer>>, Double> table(String cell) {
    Map<Set<Set<Integer>>, Double> table = new HashMap<>();
    if (gates.stream().noneMatch(gate -> gate.leaves()[0].startsWith(cell + "0"))) {
      List<Integer> ends =
          IntStream.range(0, 2 * gates.size())
              .filter(end -> Arrays.asList(gates.get(end / 2).leaves()).contains(cell))
              .boxed()
              .toList();
      addPaths(table, siteOfLeaf.get(cell), ends, new ArrayList<>());
      return table;
    }
    Map<Set<Integer>, List<Map.Entry<Set<Set<Integer>>, Double>>> highs =
        table(cell + "1").entrySet().stream()
            .collect(Collectors.groupingBy(state -> onCut(cell, state.getKey())));
    table(cell + "0")
        .forEach(
            (low, cost) -> {
              for (var high : highs.getOrDefault(onCut(cell, low), List.of())) {
                join(cell, low, high.getKey())
                    .ifPresent(state -> table.merge(state, cost + high.getValue(), Math::min));
              }
            });
    return table;
  }

  private void addPaths(
      Map<Set<Set<Integer>>, Double> table,
      Integer site,
      List<Integer> free,
      List<List<Integer>> paths) {
    Set<Integer> ends = paths.stream().flatMap(List::stream).collect(Collectors.toSet());
    if (ends.stream().allMatch(end -> ends.contains(end - end % 2))) {
      double cost = 0;
      double detour = site == null ? 0 : Double.POSITIVE_INFINITY;
      for (List<Integer> path : paths) {
        double[] from = gates.get(path.get(0) / 2).at();
        double[] to = gates.get(path.get(1) / 2).at();
        cost += gap(from, to);
        detour =
            site == null
                ? 0
                : Math.min(detour, gap(from, points[site]) + gap(points[site], to) - gap(from, to));
      }
      table.put(paths.stream().map(Set::copyOf).collect(Collectors.toSet()), cost + detour);
    }
    for (int first = 0; first < free.size() && 2 * paths.size() + 2 <= r; first++) {
      for (int second = first + 1; second < free.size(); second++) {
        List<Integer> rest = new ArrayList<>(free.subList(first + 1, free.size()));
        rest.remove(free.get(second));
        paths.add(List.of(free.get(first), free.get(second)));
        addPaths(table, site, rest, paths);
        paths.remove(paths.size() - 1);
      }
    }
  }

  private Set<Integer> onCut(String cell, Set<Set<Integer>> paths) {
    return paths.stream()
        .flatMap(Set::stream)
        .filter(
            end -> Stream.of(gates.get(end / 2).leaves()).allMatch(leaf -> leaf.startsWith(cell)))
        .collect(Collectors.toSet());
  }

  private Optional<Set<Set<Integer>>> join(
      String cell, Set<Set<Integer>> low, Set<Set<Integer>> high) {
    List<Set<Integer>> paths = new ArrayList<>(low);
    paths.addAll(high);
    // Sites without paths are on a loop.
    int loops =
        (low.isEmpty() && sitesIn(cell + "0") > 0 ? 1 : 0)
            + (high.isEmpty() && sitesIn(cell + "1") > 0 ? 1 : 0);
    for (int end : onCut(cell, low)) {
      List<Set<Integer>> meeting = paths.stream().filter(path -> path.contains(end)).toList();
      paths.removeAll(meeting);
      Set<Integer> far =
          meeting.stream()
              .flatMap(Set::stream)
              .filter(other -> other != end)
              .collect(Collectors.toSet());
      if (far.size() == 2) {
        paths.add(far);
      } else {
        loops += far.size();
      }
    }
    boolean valid =
        loops == 0
            ? 2 * paths.size() <= r
            : loops == 1 && paths.isEmpty() && sitesIn(cell) == points.length;
    return valid ? Optional.of(Set.copyOf(paths)) : Optional.empty();
  }

  private long sitesIn(String cell) {
    return siteOfLeaf.keySet().stream().filter(leaf -> leaf.startsWith(cell)).count();
  }
}
