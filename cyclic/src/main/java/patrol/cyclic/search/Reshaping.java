package patrol.cyclic.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import patrol.cyclic.loop.Finding;
import patrol.cyclic.loop.Standing;
import patrol.cyclic.loop.Step;
import patrol.cyclic.plan.Allocation;
import patrol.cyclic.plan.Route;
import patrol.cyclic.plan.Schedule;
import patrol.cyclic.plan.WorkBudget;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Seeds;
import patrol.ptas.bound.Gap;

/**
 * Looks for better schedules where no search can be complete. It splits a cycle, merges two or
 * moves a robot, lets {@link RuinAndRecreate} balance the result, and goes on from it unless it is
 * much worse.
 */
public final class Reshaping implements Step {
  public static final int MAX_SITES = 1500;
  private static final int NEIGHBOURS = 12;
  private static final int CHAINS = 2;
  private int turns;

  @Override
  public String name() {
    return "reshaping";
  }

  @Override
  public boolean opens() {
    return true;
  }

  @Override
  public boolean applies(Standing standing) {
    return standing.takesProposals()
        && standing.sites() > SubsetPartitions.MAX_SITES
        && standing.sites() <= MAX_SITES
        && standing.gap() > Gap.NEGLIGIBLE;
  }

  @Override
  public Finding run(Standing standing, WorkBudget budget) {
    Execution execution = budget.execution();
    int[][] neighbours =
        standing.groups().whole().analysis(execution).proximity().neighbours(NEIGHBOURS, execution);
    List<int[]> start = standing.best().routes().stream().map(Route::order).toList();
    long steps = (long) Math.min(100_000, 1500 * standing.sites()) << Math.min(6, turns++);
    long seed =
        Seeds.derive(
            standing.problem().seed(), Double.doubleToLongBits(standing.latency()) + turns - 1);
    Execution chains = execution.share(0.8);
    Schedule best = standing.best();
    budget.spend(steps / 20.0);
    for (List<int[]> found :
        execution.map(
            CHAINS,
            chain ->
                new Chain(
                        standing.metric(), standing.robots(), neighbours, Seeds.random(seed, chain))
                    .chain(start, steps, chains))) {
      if (latency(standing.metric(), found, standing.robots()) < best.latency() * (1 - 1e-9)) {
        best = best.or(standing.groups().tour(found, budget));
      }
    }
    return Finding.of(best);
  }

  /** Returns the latency of some tours under the best allocation. */
  public static double latency(Metric metric, List<int[]> tours, int robots) {
    return Allocation.latency(tours.stream().mapToDouble(metric::length).toArray(), robots);
  }

  private record Chain(Metric metric, int robots, int[][] neighbours, SplittableRandom random) {
    private double latency(List<int[]> tours) {
      return Reshaping.latency(metric, tours, robots);
    }

    private List<int[]> chain(List<int[]> start, long steps, Execution execution) {
      List<int[]> best = start;
      List<int[]> current = start;
      int stepsPerShape = Math.min(15_000, 15 * metric.size());
      for (long done = 0;
          done < steps && latency(best) > 0 && !execution.shouldStop();
          done += stepsPerShape) {
        List<int[]> tours = new ArrayList<>(current);
        int[] fleet = reshape(tours);
        List<int[]> found =
            new RuinAndRecreate(metric, neighbours, tours, fleet, latency(best), random)
                .run(stepsPerShape);
        if (latency(found) < latency(best) * (1 + 0.04 * random.nextDouble())) {
          current = found;
        }
        if (latency(found) < latency(best)) {
          best = found;
        }
      }
      return best;
    }

    /** Changes the tours at random, and returns their robots. */
    private int[] reshape(List<int[]> tours) {
      int move = random.nextInt(6);
      if (tours.size() > 1 && (move == 0 || move == 1)) {
        merge(tours);
      }
      if (tours.size() < robots && move >= 1 && move <= 3) {
        split(tours);
      }
      int[] fleet = Allocation.robots(tours.stream().mapToDouble(metric::length).toArray(), robots);
      int from = random.nextInt(fleet.length);
      if (move == 4 && fleet[from] > 1) {
        fleet[from]--;
        fleet[random.nextInt(fleet.length)]++;
      }
      return fleet;
    }

    /** Splices a random cycle into its nearest neighbour. */
    private void merge(List<int[]> tours) {
      int[] first = tours.remove(random.nextInt(tours.size()));
      int[] second = first;
      int at = 0;
      int otherAt = 0;
      double least = Double.POSITIVE_INFINITY;
      for (int[] other : tours) {
        for (int i = 0; i < first.length; i++) {
          for (int j = 0; j < other.length; j++) {
            double distance = metric.distance(first[i], other[j]);
            if (distance < least) {
              least = distance;
              second = other;
              at = i;
              otherAt = j;
            }
          }
        }
      }
      tours.set(
          tours.indexOf(second),
          IntStream.concat(
                  Arrays.stream(rotated(first, at)), Arrays.stream(rotated(second, otherAt)))
              .toArray());
    }

    /**
     * Takes the best of some random arcs out of a cycle, judged by the length per robot that
     * results.
     */
    private void split(List<int[]> tours) {
      int[] fleet = Allocation.robots(tours.stream().mapToDouble(metric::length).toArray(), robots);
      int cycle = random.nextInt(tours.size());
      for (int tries = 0; tries < 10 && fleet[cycle] < 2; tries++) {
        cycle = random.nextInt(tours.size());
      }
      int[] tour = tours.get(cycle);
      List<int[]> best = List.of(tour);
      double least = Double.POSITIVE_INFINITY;
      for (int tries = 1 << random.nextInt(2, 9); tries > 0 && tour.length > 1; tries--) {
        int[] turned = rotated(tour, random.nextInt(tour.length));
        int cut = random.nextInt(8) == 0 ? 1 : random.nextInt(1, tour.length);
        List<int[]> parts =
            List.of(Arrays.copyOf(turned, cut), Arrays.copyOfRange(turned, cut, turned.length));
        double score =
            Reshaping.latency(metric, parts, Math.max(2, fleet[cycle]))
                + (metric.length(parts.get(0)) + metric.length(parts.get(1))) * 3 / fleet[cycle];
        if (score < least) {
          least = score;
          best = parts;
        }
      }
      tours.remove(cycle);
      tours.addAll(best);
    }
  }

  private static int[] rotated(int[] tour, int first) {
    return IntStream.range(0, tour.length).map(i -> tour[(first + i) % tour.length]).toArray();
  }
}
