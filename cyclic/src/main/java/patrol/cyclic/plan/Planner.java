package patrol.cyclic.plan;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import patrol.geometry.Sites;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Indices;
import patrol.ptas.NoTourException;
import patrol.ptas.TspBackend;
import patrol.ptas.job.Session;
import patrol.ptas.solve.TourWork;

/**
 * Keeps the best schedule so far, and each group's tour and bound. Every tour of a schedule is the
 * backend's.
 */
public final class Planner {
  /** The sites, summed over groups, past which those outside the best schedule are forgotten. */
  private static final int MOST_CACHED = 300_000;

  private final Sites sites;
  private final int robots;
  private final TspBackend backend;
  private final Session session;
  private final Runnable onImprovement;
  private final Map<IntList, Group> groups = new HashMap<>();
  private final Group whole;
  private List<Group> best = List.of();
  private long cached;

  public Planner(
      Sites sites, int robots, TspBackend backend, Session session, Runnable onImprovement) {
    this.sites = sites;
    this.robots = robots;
    this.backend = backend;
    this.session = session;
    this.onImprovement = onImprovement;
    whole = new Group(Indices.identity(sites.size()), new TourWork(sites, backend, session));
  }

  public Metric metric() {
    return sites.metric();
  }

  public int robots() {
    return robots;
  }

  public Session session() {
    return session;
  }

  /** Returns the group of all sites. */
  public Group whole() {
    return whole;
  }

  public List<Group> best() {
    return best;
  }

  public double latency() {
    return best.isEmpty() ? Double.POSITIVE_INFINITY : latencyOf(best);
  }

  private double latencyOf(List<Group> cycles) {
    return Allocation.latency(
        cycles.stream().mapToDouble(group -> group.work().length()).toArray(), robots);
  }

  /** Returns the group of the given sites, which may have no tour yet. */
  public Group group(int[] members) {
    if (members.length == sites.size()) {
      return whole;
    }
    int[] sorted = Indices.sorted(members);
    if (cached > MOST_CACHED) {
      groups.clear();
      cached = 0;
      best.forEach(group -> groups.put(IntArrayList.wrap(group.sites()), group));
    }
    return groups.computeIfAbsent(
        IntArrayList.wrap(sorted),
        key -> {
          cached += sorted.length;
          return new Group(sorted, new TourWork(sites.subset(sorted), backend, session));
        });
  }

  /** Splits the tour of all sites by their labels. Each part is then a first tour of its group. */
  public List<int[]> shortcuts(int[] labels) {
    return Indices.split(whole.work().order(), labels);
  }

  /**
   * Has the backend tour each part, going on from the part's own order, and keeps the schedule if
   * it is the best.
   */
  public void offer(List<int[]> parts, Execution execution) {
    if (parts.size() > robots || (execution.shouldStop() && !best.isEmpty())) {
      return;
    }
    List<Group> cycles = parts.stream().map(this::group).toList();
    try {
      execution.forEach(
          cycles.size(),
          i -> {
            TourWork work = cycles.get(i).work();
            if (work.suggest(cycles.get(i).local(parts.get(i))) || work.order().length == 0) {
              work.refresh(execution);
            }
          });
    } catch (NoTourException e) {
      // Too few portals for one group rule out only this partition.
      return;
    }
    if (latencyOf(cycles) < latency() * (1 - 1e-13)) {
      best = cycles;
    }
    onImprovement.run();
  }
}
