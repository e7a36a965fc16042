package patrol.verify.paper;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Depth-first search for a loop of states. A state with the same robots as an earlier one on the
 * path, and as much slack at every site, closes a loop that can repeat for ever. A state with no
 * more slack than a dead one is dead.
 */
final class StateSearch {

  /**
   * This many comparisons with stored states take about as long as visiting one, and count as that.
   */
  private static final int COMPARISONS_PER_STATE = 400;

  private record Pending(State state, Iterator<State> successors) {}

  private final int[][] distance;

  /** For each site, itself and those that no other site lies on the way to. */
  private final int[][] moves;

  private final int robots;

  /** How long each site may wait. */
  private final int[] limits;

  private final long mostStates;
  private final Map<IntArrayList, List<int[]>> dead = new HashMap<>();
  private final Map<IntArrayList, IntArrayList> depthsOnPath = new HashMap<>();
  private final List<Pending> path = new ArrayList<>();
  private long visited;
  private long comparisons;

  StateSearch(int[][] distance, int robots, int[] limits, long mostStates) {
    this.distance = distance;
    this.robots = robots;
    this.limits = limits;
    this.mostStates = mostStates;
    int n = distance.length;
    moves = new int[n][];
    Arrays.setAll(
        moves,
        a ->
            IntStream.range(0, n)
                .filter(
                    b ->
                        IntStream.range(0, n)
                            .noneMatch(
                                via ->
                                    via != a
                                        && via != b
                                        && distance[a][via] + distance[via][b] == distance[a][b]))
                .toArray());
  }

  long visited() {
    return visited;
  }

  boolean gaveUp() {
    return visited >= mostStates || comparisons / COMPARISONS_PER_STATE >= mostStates;
  }

  /** Returns the states of a loop, the last repeating the robots of the first, or none. */
  List<State> findLoop() {
    return start(IntArrayList.of(State.robot(0, 0)));
  }

  /**
   * Some robot passes site 0, and the others are no worse off if they are already where they are
   * going.
   */
  private List<State> start(IntArrayList placed) {
    if (placed.size() == robots) {
      return explore(new State(placed.clone(), limits.clone(), 0));
    }
    for (int site = distance.length - 1; site >= State.site(placed.topInt()) && !gaveUp(); site--) {
      placed.push(State.robot(0, site));
      List<State> loop = start(placed);
      placed.popInt();
      if (!loop.isEmpty()) {
        return loop;
      }
    }
    return List.of();
  }

  private List<State> explore(State first) {
    enter(first);
    while (!path.isEmpty() && !gaveUp()) {
      Iterator<State> successors = path.get(path.size() - 1).successors();
      if (!successors.hasNext()) {
        bury(path.remove(path.size() - 1).state());
        continue;
      }
      State next = successors.next();
      IntArrayList depths = depthsOf(next);
      comparisons += depths.size();
      for (int i = depths.size() - 1; i >= 0; i--) {
        if (State.isAtLeast(next.slack(), path.get(depths.getInt(i)).state().slack())) {
          return Stream.concat(
                  path.subList(depths.getInt(i), path.size()).stream().map(Pending::state),
                  Stream.of(next))
              .toList();
        }
      }
      if (!isDead(next)) {
        enter(next);
      }
    }
    return List.of();
  }

  private IntArrayList depthsOf(State state) {
    return depthsOnPath.computeIfAbsent(state.robots(), key -> new IntArrayList());
  }

  private void enter(State state) {
    visited++;
    depthsOf(state).push(path.size());
    int here = State.site(state.robots().getInt(0));
    // The most urgent site first, and waiting last.
    int[] targets = moves[here].clone();
    IntArrays.stableSort(
        targets,
        (a, b) ->
            Integer.compare(
                a == here ? Integer.MAX_VALUE : state.slack()[a],
                b == here ? Integer.MAX_VALUE : state.slack()[b]));
    List<State> successors = new ArrayList<>(targets.length);
    for (int target : targets) {
      State next = move(state, target);
      if (isViable(next)) {
        successors.add(next);
      }
    }
    path.add(new Pending(state, successors.iterator()));
  }

  private State move(State state, int target) {
    int[] moved = state.robots().toIntArray();
    int[] slack = state.slack().clone();
    int elapsed = State.advance(moved, 0, target, distance);
    for (int site = 0; site < slack.length; site++) {
      slack[site] -= elapsed;
    }
    for (int robot : moved) {
      if (State.timeLeft(robot) == 0 && slack[State.site(robot)] >= 0) {
        slack[State.site(robot)] = limits[State.site(robot)];
      }
    }
    Arrays.sort(moved);
    return new State(IntArrayList.wrap(moved), slack, target);
  }

  private boolean isViable(State state) {
    for (int site = 0; site < distance.length; site++) {
      int soonest = Integer.MAX_VALUE;
      for (int i = 0; i < robots; i++) {
        int robot = state.robots().getInt(i);
        soonest = Math.min(soonest, State.timeLeft(robot) + distance[State.site(robot)][site]);
      }
      if (soonest > state.slack()[site]) {
        return false;
      }
    }
    return true;
  }

  private boolean isDead(State state) {
    for (int[] slack : dead.getOrDefault(state.robots(), List.of())) {
      comparisons++;
      if (State.isAtLeast(slack, state.slack())) {
        return true;
      }
    }
    return false;
  }

  private void bury(State state) {
    depthsOf(state).popInt();
    List<int[]> known = dead.computeIfAbsent(state.robots(), key -> new ArrayList<>());
    comparisons += known.size();
    known.removeIf(slack -> State.isAtLeast(state.slack(), slack));
    known.add(state.slack());
  }
}
