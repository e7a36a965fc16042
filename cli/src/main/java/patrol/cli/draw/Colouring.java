package patrol.cli.draw;

import java.util.List;
import java.util.stream.IntStream;
import patrol.cli.write.Plan;
import patrol.cyclic.Cycle;
import patrol.geometry.Sites;
import patrol.geometry.index.Proximity;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Indices;

/** Chooses the cycles' pens. */
final class Colouring {
  /** A colour, and dashes or {@code none}. */
  record Pen(String colour, String dashes) {}

  /** Up to here every cycle has a pen of its own, and a line in the legend. */
  static final int MOST_DISTINCT = 21;

  /** The nearest sites whose cycles count as a cycle's neighbours. */
  private static final int NEIGHBOURS = 3;

  private Colouring() {}

  /** Returns the numbers of the cycles. If they are many, those with most robots are first. */
  static int[] prominence(List<Cycle> cycles) {
    return Indices.ascending(
        cycles.stream()
            .mapToDouble(cycle -> cycles.size() > MOST_DISTINCT ? -cycle.robots() : 0)
            .toArray());
  }

  /**
   * Dashes vanish on a small cycle, so many cycles are told apart as countries on a map are: each
   * takes the colour that its neighbours use least.
   */
  static List<Pen> pens(Plan plan, Sites positions) {
    List<Cycle> cycles = plan.cycles();
    if (cycles.size() <= MOST_DISTINCT) {
      return IntStream.range(0, cycles.size())
          .mapToObj(number -> new Pen(Svg.colour(number), Svg.dashes(number)))
          .toList();
    }
    int[][] near =
        new Proximity(positions.metric(), Execution.SERIAL)
            .neighbours(NEIGHBOURS, Execution.SERIAL);
    int[] colourOf = Indices.filled(positions.size(), -1);
    Pen[] pens = new Pen[cycles.size()];
    int rank = 0;
    for (int number : prominence(cycles)) {
      int[] sites = cycles.get(number).sites();
      double[] clashes = new double[Svg.COLOURS];
      for (int site : sites) {
        for (int i = 0; i < near[site].length; i++) {
          if (colourOf[near[site][i]] >= 0) {
            clashes[colourOf[near[site][i]]] += Math.scalb(1.0, -i);
          }
        }
      }
      // The first colour is kept for the first cycle, and ties go round the others.
      int colour = rank == 0 ? 0 : 1 + rank % (Svg.COLOURS - 1);
      for (int other = 1; rank > 0 && other < Svg.COLOURS; other++) {
        colour = clashes[other] < clashes[colour] ? other : colour;
      }
      for (int site : sites) {
        colourOf[site] = colour;
      }
      pens[number] = new Pen(Svg.colour(colour), Svg.dashes(0));
      rank++;
    }
    return List.of(pens);
  }
}
