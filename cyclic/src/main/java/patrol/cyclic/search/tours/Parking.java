package patrol.cyclic.search.tours;

import java.util.List;
import java.util.stream.IntStream;
import patrol.cyclic.claim.Evidence;
import patrol.cyclic.claim.Linkage;
import patrol.cyclic.loop.Finding;
import patrol.cyclic.loop.Standing;
import patrol.cyclic.loop.Step;
import patrol.geometry.index.Edges;
import patrol.geometry.metric.Assumption;
import patrol.geometry.work.WorkBudget;

/** With a robot for each place, none need move. */
public final class Parking extends Step {
  /** A checker needs room for underflow. */
  private static final double LEAST_DISTANCE = 1e-300;

  public Parking() {
    super("parking", Start.OPENING);
  }

  @Override
  public boolean applies(Standing standing) {
    return standing.robots() >= standing.sites();
  }

  @Override
  public Finding run(Standing standing, WorkBudget budget) {
    List<int[]> alone =
        IntStream.range(0, standing.sites()).mapToObj(site -> new int[] {site}).toList();
    // Under the triangle inequality, sites at no distance from each other are one place.
    boolean needed =
        standing.latency() == 0 && standing.metric().meets(Assumption.TRIANGLE_INEQUALITY);
    Finding parked = Finding.of(standing.tour(alone, budget)).asLast();
    if (!needed || standing.sites() == 1) {
      return parked;
    }
    parked = parked.withFleetBound(standing.sites());
    return standing.problem().savesProof()
        ? withEvidence(parked, standing.analysis(budget).plainTree())
        : parked;
  }

  /** Below the least distance, the moat of each site takes a whole robot. */
  private static Finding withEvidence(Finding parked, Edges tree) {
    double below = 0.75 * tree.weight(tree.ascending()[0]);
    Evidence moats = Linkage.evidence("moats", tree, new double[tree.size() + 1]);
    return below < LEAST_DISTANCE
        ? parked
        : parked.on((proof, robots, limit) -> moats.write(proof, robots, below));
  }
}
