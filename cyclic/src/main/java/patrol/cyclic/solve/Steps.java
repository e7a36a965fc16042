package patrol.cyclic.solve;

import java.util.List;
import patrol.cyclic.bound.CycleCover;
import patrol.cyclic.bound.FleetMoatBound;
import patrol.cyclic.bound.LineBound;
import patrol.cyclic.bound.MoatBound;
import patrol.cyclic.bound.MoatBranching;
import patrol.cyclic.bound.PathCover;
import patrol.cyclic.bound.TreeCover;
import patrol.cyclic.bound.ZoneBound;
import patrol.cyclic.cut.FleetCuts;
import patrol.cyclic.cut.TourCuts;
import patrol.cyclic.fleet.FleetSearch;
import patrol.cyclic.loop.Step;
import patrol.cyclic.search.ClusterSearch;
import patrol.cyclic.search.ExactPartition;
import patrol.cyclic.search.GroupingSearch;
import patrol.cyclic.search.TreeCuts;
import patrol.cyclic.tour.BetterTours;
import patrol.cyclic.tour.BranchingBound;
import patrol.cyclic.tour.DiameterBound;
import patrol.cyclic.tour.ExactTour;
import patrol.cyclic.tour.HeldKarpBound;
import patrol.cyclic.tour.OneTour;
import patrol.cyclic.tour.Parking;
import patrol.cyclic.tour.Penalties;
import patrol.cyclic.tour.RoadTour;

/** Every step of the solver. */
public final class Steps {
  private Steps() {}

  /**
   * Returns them for one set of sites. Those that open run in this order, and it settles ties
   * later.
   */
  public static List<Step> all() {
    return List.of(
        new Penalties(),
        new OneTour(),
        new Parking(),
        new ExactTour(),
        new RoadTour(),
        new HeldKarpBound(),
        new DiameterBound(),
        new BranchingBound(),
        new MoatBound(),
        new LineBound(),
        new PathCover(),
        new ZoneBound(),
        new ExactPartition(),
        new TreeCuts(),
        new TreeCover(),
        new ClusterSearch(),
        new TourCuts(),
        new FleetCuts(),
        new FleetMoatBound(),
        new FleetSearch(),
        new MoatBranching(),
        new CycleCover(),
        new GroupingSearch(),
        new BetterTours());
  }
}
