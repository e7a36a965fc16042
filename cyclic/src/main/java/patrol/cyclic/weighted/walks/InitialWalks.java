package patrol.cyclic.weighted.walks;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import patrol.cyclic.plan.Allocation;
import patrol.cyclic.plan.Walk;
import patrol.cyclic.weighted.laps.LapAssignment;
import patrol.cyclic.weighted.plan.Weights;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Indices;

/**
 * Random initial schedules for the annealing, which keeps their shape: how the sites are divided,
 * the robots of each group, and how often its walk goes round. They follow the backend's tour of
 * all sites, or the {@link LapAssignment#baseTour base tour}. Any threads may draw.
 */
final class InitialWalks {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run weights.

  /**
   * The laps of an initial walk at most. A move takes time in the whole walk, so long ones anneal
   * slowly.
   */
  private static final int MOST_LAPS = 12;

  /**
   * The share of the groups that start from a {@link LapAssignment}. The others keep the starts
   * varied.
   */
  private static final double ASSIGNED_SHARE = 0.7;

  /** A group of fewer sites has too few for that to help. */
  private static final int LEAST_FOR_ASSIGNMENT = 12;

  /** Its moves for each site. More give better starts, and fewer of them in the time. */
  private static final int ASSIGNMENT_MOVES = 18;

  /**
   * {@link #carve} seldom makes more groups than this, so larger fleets also start from {@link
   * #districts}.
   */
  private static final int MOST_CARVED = 7;

  /**
   * A group's estimated load is off by up to this factor, at random, so that starts share their
   * robots differently.
   */
  private static final double LOAD_NOISE = 1.25;

  private final Weights weights;
  private final int[] tour;
  private final int[] baseTour;
  private final List<List<int[]>> partitions;
  private final int robots;
  private final Execution execution;

  InitialWalks(
      Weights weights,
      int[] tour,
      int[] baseTour,
      List<List<int[]>> partitions,
      int robots,
      Execution execution) {
    this.weights = weights;
    this.tour = tour;
    this.baseTour = baseTour;
    this.partitions = partitions;
    this.robots = robots;
    this.execution = execution;
  }

  /** Takes a partition, most often none, and perhaps carves some more groups out of it. */
  List<Walk> fresh(SplittableRandom random) {
    if (robots > MOST_CARVED && random.nextInt(4) == 0) {
      return walks(
          districts(robots - random.nextInt(1 + random.nextInt(robots - 1)), random),
          List.of(),
          random);
    }
    List<int[]> groups =
        partitions.get(random.nextBoolean() ? 0 : random.nextInt(partitions.size()));
    int[] label = labels(groups);
    for (int count = groups.size(); count < robots && random.nextBoolean(); count++) {
      carve(label, count, random);
    }
    return walks(label, List.of(), random);
  }

  /**
   * Makes one walk of a good schedule anew, joins two, or carves one more. The others stay if they
   * can.
   */
  List<Walk> like(List<Walk> parent, SplittableRandom random) {
    int[] label = labels(parent.stream().map(Walk::stops).toList());
    int changed = random.nextInt(parent.size());
    int kind = random.nextInt(3);
    if (kind == 0 && parent.size() < robots) {
      carve(label, parent.size(), random);
    } else if (kind == 1) {
      int other = random.nextInt(parent.size());
      Arrays.setAll(label, site -> label[site] == other ? changed : label[site]);
    }
    return walks(
        label,
        IntStream.range(0, parent.size())
            .filter(at -> at != changed)
            .mapToObj(parent::get)
            .toList(),
        random);
  }

  private int[] labels(List<int[]> groups) {
    int[] label = new int[tour.length];
    for (int group = 0; group < groups.size(); group++) {
      for (int site : groups.get(group)) {
        label[site] = group;
      }
    }
    return label;
  }

  /**
   * Labels each site by the nearest of some centres, each of which is the worst served by those
   * before it.
   */
  private int[] districts(int count, SplittableRandom random) {
    int[] label = new int[tour.length];
    double[] away = new double[tour.length];
    Arrays.fill(away, Double.POSITIVE_INFINITY);
    for (int number = 0, centre = random.nextInt(tour.length); number < count; number++) {
      int worst = 0;
      for (int site = 0; site < label.length; site++) {
        double distance = weights.metric().distance(centre, site);
        label[site] = distance < away[site] ? number : label[site];
        away[site] = Math.min(away[site], distance);
        worst = weights.of(site) * away[site] > weights.of(worst) * away[worst] ? site : worst;
      }
      centre = worst;
    }
    return label;
  }

  /** Gives a label to the sites near one: some robots' share of them, or that one alone. */
  private void carve(int[] label, int number, SplittableRandom random) {
    int a = random.nextInt(tour.length);
    int b = random.nextInt(tour.length);
    int centre = weights.of(a) > weights.of(b) ? a : b;
    int[] near =
        Indices.ascending(
            Indices.tabulate(tour.length, site -> weights.metric().distance(centre, site)));
    int shares = random.nextInt(4) == 0 ? 0 : 1 + random.nextInt(Math.max(1, robots / 2));
    Arrays.stream(near)
        .limit(Math.max(1, (long) tour.length * shares / robots))
        .forEach(site -> label[site] = number);
  }

  private List<Walk> walks(int[] label, List<Walk> kept, SplittableRandom random) {
    List<int[]> tours = Indices.split(tour, label);
    List<Optional<Walk>> old =
        tours.stream()
            .map(
                order ->
                    kept.stream()
                        .filter(
                            walk ->
                                label[walk.stops()[0]] == label[order[0]]
                                    && Arrays.equals(
                                        Indices.sorted(walk.sites()), Indices.sorted(order)))
                        .findAny())
            .toList();
    double[] loads =
        Indices.tabulate(
            tours.size(),
            at ->
                old.get(at)
                    .map(walk -> walk.robots() * walk.latency(weights.metric(), weights.values()))
                    .orElseGet(
                        () ->
                            weights.nested(tours.get(at), weights.metric()::length)
                                * random.nextDouble(1 / LOAD_NOISE, LOAD_NOISE)));
    int[] fleet = Allocation.robots(loads, robots);
    return IntStream.range(0, fleet.length)
        .mapToObj(
            at ->
                old.get(at)
                    .filter(walk -> walk.robots() == fleet[at])
                    .orElseGet(() -> repeated(tours.get(at), fleet[at], random)))
        .toList();
  }

  /** Goes round a tour some times, and leaves the lighter sites out of some laps. */
  private Walk repeated(int[] order, int fleet, SplittableRandom random) {
    double[] levels = weights.levels(order, 1);
    int drawn =
        1 + random.nextInt((int) Math.min(MOST_LAPS, levels[0] / levels[levels.length - 1] + 2));
    int laps =
        IntStream.iterate(drawn, each -> each + 1)
            .filter(each -> Indices.gcd(each, fleet) == 1)
            .findFirst()
            .orElseThrow();
    if (laps > 1
        && order.length >= LEAST_FOR_ASSIGNMENT
        && random.nextDouble() < ASSIGNED_SHARE
        && !execution.shouldStop()) {
      IntOpenHashSet heavier = new IntOpenHashSet(LapAssignment.baseTour(weights, order));
      int[] own =
          Arrays.stream(new IntOpenHashSet(baseTour).containsAll(heavier) ? baseTour : order)
              .filter(heavier::contains)
              .toArray();
      return new LapAssignment(weights, order, own, laps, fleet, Execution.SERIAL)
          .walk(ASSIGNMENT_MOVES, random.nextLong(), execution.serial());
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
