package patrol.ptas.dp.edgeportal;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import patrol.geometry.index.Edges;
import patrol.geometry.index.Proximity;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Indices;
import patrol.geometry.work.Links;
import patrol.ptas.dp.table.Dissection;
import patrol.ptas.dp.table.DpStatistics;
import patrol.ptas.dp.table.Drawing;
import patrol.ptas.dp.table.RandomShift;
import patrol.ptas.window.Candidates;
import patrol.ptas.window.CreditedTour;
import patrol.ptas.window.Window;
import patrol.ptas.window.Windows;

/**
 * The DP over the guide and the candidate edges, on one newly shifted and rotated dissection.
 *
 * @param drawing where the windows add their cuts and portals, if anywhere
 */
public record ShiftRound(
    RandomShift randomShift,
    BeamSettings beam,
    DpStatistics statistics,
    @Nullable Drawing drawing) {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run peers.

  /** An edge this many times the window's mean is long, and its ends are offered to each other. */
  private static final double LONG = 1.5;

  /** Each end of a long edge gets edges to this many other such ends. More crowd the tables. */
  private static final int NEAREST_ENDS = 4;

  /** Labels some sites by the maximal cells that hold at most so many of them, and no others. */
  public int[] cells(int[] sites, int all, int most) {
    int[] leaves =
        Dissection.compressed(randomShift.points(sites), randomShift.dimension(), most)
            .leafLabels();
    int[] labels = Indices.filled(all, Windows.LEFT_OUT);
    for (int i = 0; i < sites.length; i++) {
      labels[sites[i]] = leaves[i];
    }
    return labels;
  }

  /**
   * Returns the best tour of a window that the tables find, which is never longer than its start.
   */
  public CreditedTour improve(Window window, Execution execution) {
    return improve(window, new Edges(), execution);
  }

  /**
   * Returns the best tour of a window with further edges between the ends of long ones, which are
   * too far apart to be candidates.
   */
  public CreditedTour improveLongEdges(Window window, Execution execution) {
    int[] guide = window.start();
    BitSet isEnd = new BitSet();
    for (int i = 0, a = guide[guide.length - 1]; i < guide.length; a = guide[i++]) {
      if (!window.isForced(a, guide[i])
          && window.metric().travel(a, guide[i]) > LONG * window.spacing()) {
        isEnd.set(a);
        isEnd.set(guide[i]);
      }
    }
    int[] ends = isEnd.stream().toArray();
    Edges further = new Edges();
    if (ends.length > 2) {
      int[][] near =
          new Proximity(window.metric().subset(ends), Execution.SERIAL)
              .neighbours(NEAREST_ENDS, Execution.SERIAL);
      for (int i = 0; i < ends.length; i++) {
        for (int j : near[i]) {
          further.add(ends[i], ends[j], 0);
        }
      }
    }
    return improve(window, further, execution);
  }

  private CreditedTour improve(Window window, Edges further, Execution execution) {
    int[] guide = window.start();
    int[] vertices = Indices.identity(window.size());
    Links links = Links.of(guide);
    Edges edges = new Edges();
    List<EdgeLayout.Role> roles = new ArrayList<>();
    for (int a : guide) {
      int b = links.get(a, 1);
      edges.add(a, b, window.isForced(a, b) ? 0 : window.cost(a, b));
      roles.add(window.isForced(a, b) ? EdgeLayout.Role.FORCED : EdgeLayout.Role.GUIDE);
    }
    Candidates candidates = window.candidates();
    for (int a : vertices) {
      for (int rank = 0; rank < candidates.width; rank++) {
        int b = candidates.get(a, rank);
        if (b != Candidates.NONE && !links.has(a, b) && (a < b || !candidates.has(b, a))) {
          edges.add(a, b, window.cost(a, b));
        }
      }
    }
    LongSet seen = new LongOpenHashSet();
    for (int e = 0; e < further.size(); e++) {
      int a = Math.min(further.from(e), further.to(e));
      int b = Math.max(further.from(e), further.to(e));
      if (!links.has(a, b)
          && !candidates.has(a, b)
          && !candidates.has(b, a)
          && seen.add((long) a * window.size() + b)) {
        edges.add(a, b, window.cost(a, b));
      }
    }
    roles.addAll(Collections.nCopies(edges.size() - roles.size(), EdgeLayout.Role.OTHER));
    EdgeLayout layout =
        new EdgeLayout(
            edges,
            roles,
            randomShift.points(Arrays.stream(vertices).map(window::site).toArray()),
            randomShift.dimension());
    int[] order = layout.improve(guide, vertices, beam, window.spacing(), statistics, execution);
    if (drawing != null) {
      layout.draw(drawing);
    }
    return new CreditedTour(
        order, window.length(order), window.length(guide) - window.length(order));
  }
}
