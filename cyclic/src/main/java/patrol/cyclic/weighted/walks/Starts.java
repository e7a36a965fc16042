package patrol.cyclic.weighted.walks;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import patrol.cyclic.plan.Allocation;
import patrol.cyclic.plan.Walk;
import patrol.cyclic.weighted.laps.Dealer;
import patrol.cyclic.weighted.plan.Weights;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Indices;

/**
 * Random first schedules for the annealing, which keeps their shape: how the sites are divided, the
 * robots of each group, and how often its walk goes round. Each follows the backend's tour of all
 * sites.
 */
final class Starts {
  private static final int MOST_LAPS = 12;

  private final Weights weights;
  private final int[] tour;
  private final List<List<int[]>> divisions;
  private final int robots;

  Starts(Weights weights, int[] tour, List<List<int[]>> divisions, int robots) {
    this.weights = weights;
    this.tour = tour;
    this.divisions = divisions;
    this.robots = robots;
  }

  List<Walk> make(SplittableRandom random, Execution execution) {
    List<int[]> groups = divisions.get(random.nextBoolean() ? 0 : random.nextInt(divisions.size()));
    int[] label = new int[tour.length];
    for (int group = 0; group < groups.size(); group++) {
      for (int site : groups.get(group)) {
        label[site] = group;
      }
    }
    for (int count = groups.size();
        count < Math.min(robots, tour.length) && random.nextBoolean();
        count++) {
      carve(label, count, random);
    }
    List<int[]> tours = Indices.split(tour, label);
    double[] loads =
        tours.stream()
            .mapToDouble(
                order ->
                    weights.nested(order, weights.metric()::length) * random.nextDouble(0.8, 1.25))
            .toArray();
    int[] fleet = Allocation.robots(loads, robots);
    return IntStream.range(0, fleet.length)
        .mapToObj(at -> repeated(tours.get(at), fleet[at], random, execution))
        .toList();
  }

  /** Gives a label to the sites near one, which are often a robot's share or that one alone. */
  private void carve(int[] label, int number, SplittableRandom random) {
    int a = random.nextInt(tour.length);
    int b = random.nextInt(tour.length);
    int centre = weights.of(a) > weights.of(b) ? a : b;
    int[] near =
        Indices.ascending(
            IntStream.range(0, tour.length)
                .mapToDouble(site -> weights.metric().distance(centre, site))
                .toArray());
    int size =
        random.nextInt(4) == 0
            ? 1
            : Math.max(
                1,
                (int)
                    ((long) tour.length * (1 + random.nextInt(Math.max(1, robots / 2))) / robots));
    Arrays.stream(near).limit(size).forEach(site -> label[site] = number);
  }

  /** Goes round a tour some times, and leaves the lighter sites out of some laps. */
  private Walk repeated(int[] order, int fleet, SplittableRandom random, Execution execution) {
    double[] levels = weights.levels(order, 1);
    int most = (int) Math.min(MOST_LAPS, 2 * levels[0] / levels[levels.length - 1] + 1);
    int drawn = 1 + random.nextInt(most);
    int laps =
        IntStream.iterate(drawn, each -> each + 1)
            .filter(each -> Indices.gcd(each, fleet) == 1)
            .findFirst()
            .orElseThrow();
    if (laps > 1 && order.length >= 12 && random.nextDouble() < WalkSearch.P("PD", 0.7)) {
      IntOpenHashSet onCourse = new IntOpenHashSet(Dealer.course(weights, order));
      int[] course = Arrays.stream(order).filter(onCourse::contains).toArray();
      return new Dealer(weights, order, course, laps, fleet, Execution.SERIAL)
          .walk(WalkSearch.P("DM", 40), random.nextLong(), execution);
    }
    int block = 1 + random.nextInt(1 + random.nextInt(order.length));
    IntArrayList stops = new IntArrayList();
    for (int lap = 0; lap < laps; lap++) {
      for (int at = 0; at < order.length; at++) {
        int visits = (int) Math.ceil(laps * weights.of(order[at]) / levels[0]);
        if (((long) lap * fleet + at / block) * visits % laps < visits) {
          stops.add(order[at]);
        }
      }
    }
    return new Walk(stops.toIntArray(), fleet);
  }
}
