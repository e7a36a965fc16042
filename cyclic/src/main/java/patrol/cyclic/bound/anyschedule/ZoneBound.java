package patrol.cyclic.bound.anyschedule;

import patrol.cyclic.claim.Linkage;
import patrol.cyclic.loop.Finding;
import patrol.cyclic.loop.Standing;
import patrol.cyclic.loop.Step;
import patrol.geometry.index.Edges;
import patrol.geometry.metric.Assumption;
import patrol.geometry.work.WorkBudget;
import patrol.ptas.bound.Gap;
import patrol.ptas.bound.heldkarp.Ascent;
import patrol.ptas.bound.heldkarp.ClusterStride;
import patrol.ptas.bound.heldkarp.Relaxation;
import patrol.ptas.bound.heldkarp.SiteAnalysis;

/**
 * The {@link Zones} under penalties that are climbed for them, in O(n log n). The count is not
 * concave, so the climb is only a heuristic.
 */
public final class ZoneBound extends Step {
  /** On more sites a count takes seconds, which a gap as narrow as the next figure is not worth. */
  private static final int MANY_SITES = 20_000;

  private static final double NARROW_GAP = 0.02;

  /** With more sites for each robot, the penalties of the tour do nearly as well as a climb. */
  private static final int MOST_SITES_PER_ROBOT = 200;

  /** A climb gains far less than this factor. */
  private static final double MOST_GAIN = 1.5;

  /** The steps: as many as a small set can use, and on a large one as visit so many sites. */
  private static final int STEPS_PER_SITE = 4;

  private static final int MOST_STEPS = 60;
  private static final int LEAST_STEPS = 16;
  private static final double SITE_STEPS = 3e5;
  private static final int STEPS_PER_PHASE = 30;

  /** In a site's own spacing. */
  private static final double FIRST_STEP = 0.15;

  /** The last step, times the number of steps. */
  private static final double LAST_STEP = 1;

  private static final double PRECISION = 1e-4;
  private double aim;

  public ZoneBound() {
    super("zones", Start.OPENING, Assumption.TRIANGLE_INEQUALITY);
  }

  @Override
  public boolean applies(Standing standing) {
    // For two robots some best schedule is cyclic.
    return standing.provesPartitions()
        && standing.robots() > 2
        && !standing.seeksFleet()
        && (standing.sites() <= MANY_SITES
            || Gap.of(standing.latency(), standing.boundOnAny()) > NARROW_GAP);
  }

  @Override
  public Finding run(Standing standing, WorkBudget budget) {
    int n = standing.sites();
    SiteAnalysis analysis = standing.analysis(budget);
    aim = 0;
    Relaxation count = count(standing, analysis);
    Ascent tour = analysis.ascent();
    Ascent plain = new Ascent(analysis, count, tour.graph(), new double[n], analysis.plainTree());
    Ascent toured = new Ascent(analysis, count, tour.graph(), tour.penalty(), tour.tree());
    Ascent ascent = plain.bound() > toured.bound() ? plain : toured;
    if (MOST_GAIN * aim > standing.boundOnAny()
        && n <= Math.max(MANY_SITES, (long) MOST_SITES_PER_ROBOT * standing.robots())) {
      int steps =
          (int)
              Math.min(
                  Math.min(standing.isEasy() ? LEAST_STEPS : MOST_STEPS, STEPS_PER_SITE * n),
                  SITE_STEPS / n + LEAST_STEPS);
      ascent.climb(
          steps,
          1 + steps / STEPS_PER_PHASE,
          new ClusterStride(analysis),
          FIRST_STEP,
          LAST_STEP / steps,
          budget.execution());
    }
    return Finding.NOTHING
        .withBoundOnAny(ascent.bound())
        .on(Linkage.evidence("zones", ascent.tree(), ascent.penalty()))
        .asLast();
  }

  private Relaxation count(Standing standing, SiteAnalysis analysis) {
    return new Relaxation() {
      @Override
      public double evaluate(Edges tree, double[] penalty, double[] excess) {
        return new Zones(tree, penalty).slope(aim, excess);
      }

      @Override
      public double judge(Edges tree, double[] penalty, double[] excess) {
        double refuted =
            new Zones(tree, analysis.clustersOf(tree), penalty)
                .refute(standing.robots(), standing.latency(), PRECISION);
        aim = Math.max(aim, refuted);
        return refuted;
      }
    };
  }
}
