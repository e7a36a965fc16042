package patrol.cyclic.bound;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import patrol.geometry.index.Edges;
import patrol.geometry.work.Execution;
import patrol.ptas.bound.Ascent;
import patrol.ptas.bound.Relaxation;
import patrol.ptas.bound.Survey;

/**
 * Bounds the latency of every schedule, cyclic or not. Within one latency the robots visit every
 * site, so k paths of that length cover the sites. They are a forest of k trees, and only their 2k
 * ends fall short of degree 2.
 */
public final class PathCover implements Relaxation {
  private static final int MOST_FOR_OWN_ASCENT = 2000;
  private final int robots;

  private PathCover(int robots) {
    this.robots = robots;
  }

  /** Needs fewer robots than sites. */
  public static double bound(Survey survey, int robots, Execution execution) {
    int n = survey.metric().size();
    PathCover cover = new PathCover(robots);
    Ascent ascent =
        new Ascent(
            survey,
            cover,
            survey.ascent().graph(),
            survey.ascent().penalty(),
            survey.ascent().tree());
    if (n <= MOST_FOR_OWN_ASCENT) {
      ascent.climb(Math.min(200, 10 * n), 2, execution);
    }
    return Math.max(
        0,
        Math.max(ascent.bound(), cover.evaluate(survey.plainTree(), new double[n], new int[n]))
            / robots);
  }

  @Override
  public double adjust(Edges tree, double[] penalty, int[] excess) {
    DoubleArrayList terms = new DoubleArrayList();
    Cheapest dropped = new Cheapest(robots - 1);
    Cheapest ends = new Cheapest(robots);
    for (int e = 0; e < tree.size(); e++) {
      dropped.offer(-tree.weight(e), e);
    }
    dropped.drain(
        (saving, e) -> {
          terms.add(saving);
          excess[tree.from(e)]--;
          excess[tree.to(e)]--;
        });
    for (int site = 0; site < penalty.length; site++) {
      ends.offer(penalty[site], site);
    }
    ends.drain(
        (cost, site) -> {
          terms.add(2 * cost);
          excess[site] += 2;
        });
    return terms.doubleStream().sum();
  }
}
