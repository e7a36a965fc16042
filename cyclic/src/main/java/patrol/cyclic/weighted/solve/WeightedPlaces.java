package patrol.cyclic.weighted.solve;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import patrol.cyclic.plan.Walk;
import patrol.geometry.index.Places;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Indices;

/**
 * The distinct places of weighted sites, each with the greatest weight there. A place of weight 0
 * is never visited, and one of infinite weight gets a parked robot. The others are the problem.
 */
public final class WeightedPlaces {
  private final double[] given;
  private final Places places;

  /** The heaviest site at each place. */
  private final int[] heaviest;

  private final int[] open;
  private final int[] parked;

  public WeightedPlaces(Metric metric, double[] weights, Execution execution) {
    given = weights;
    places = new Places(metric, execution);
    int[] all = Indices.identity(places.representatives().length);
    heaviest =
        Arrays.stream(all)
            .map(
                place ->
                    Arrays.stream(sitesAt(place))
                        .reduce((a, b) -> weights[b] > weights[a] ? b : a)
                        .orElseThrow())
            .toArray();
    int[] always =
        Arrays.stream(all).filter(place -> Double.isInfinite(weights[heaviest[place]])).toArray();
    int[] others =
        Arrays.stream(all)
            .filter(
                place -> weights[heaviest[place]] > 0 && Double.isFinite(weights[heaviest[place]]))
            .toArray();
    // A problem needs a site, and one by itself gets a parked robot anyway.
    open = others.length > 0 ? others : Arrays.copyOf(always, 1);
    parked = Indices.without(always, open);
  }

  private int[] sitesAt(int place) {
    return places.expand(new int[] {place});
  }

  /** Returns a site for each place of the problem. */
  public int[] sites() {
    return Indices.pick(heaviest, open);
  }

  public double[] weights() {
    return Arrays.stream(sites())
        .mapToDouble(site -> Double.isFinite(given[site]) ? given[site] : 1)
        .toArray();
  }

  public int parked() {
    return parked.length;
  }

  /** Turns the walks of the problem into those of all sites, in the order of their least sites. */
  public List<Walk> expand(List<Walk> walks) {
    return Stream.concat(
            walks.stream().map(walk -> expand(walk.renumbered(open))),
            Arrays.stream(parked).mapToObj(place -> new Walk(sitesAt(place), 1)))
        .sorted(Comparator.comparingInt(walk -> walk.stops()[0]))
        .toList();
  }

  /** Starts at its least site, and makes one stop of a place that follows itself. */
  private Walk expand(Walk walk) {
    int[] stops = walk.stops();
    int first =
        IntStream.range(0, stops.length)
            .filter(at -> stops[at] != stops[(at + stops.length - 1) % stops.length])
            .reduce((a, b) -> sitesAt(stops[b])[0] < sitesAt(stops[a])[0] ? b : a)
            .orElse(0);
    IntArrayList sites = new IntArrayList();
    DoubleArrayList pauses = new DoubleArrayList();
    for (int step = 0; step < stops.length; step++) {
      int at = (first + step) % stops.length;
      if (step == 0 || stops[at] != stops[(at + stops.length - 1) % stops.length]) {
        sites.addElements(sites.size(), sitesAt(stops[at]));
        pauses.size(sites.size());
      }
      pauses.push(pauses.popDouble() + walk.pause(at));
    }
    return new Walk(
        sites.toIntArray(),
        pauses.doubleStream().anyMatch(pause -> pause > 0) ? pauses.toDoubleArray() : new double[0],
        walk.robots());
  }
}
