package patrol.ptas.dp.rounds;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Indices;
import patrol.ptas.dp.table.Cell;
import patrol.ptas.dp.table.Dissection;
import patrol.ptas.dp.table.RandomShift;

/**
 * The sites snapped to ever finer grids of one shifted dissection. Arora snaps them to one grid,
 * whose points each stand for the sites of a cell, visited one after another. Here the largest
 * cells are halved as the work goes on, so a tour of one grid is a tour of the next.
 */
final class NestedGrids {
  private final Metric metric;
  private final Dissection dissection;

  /** Where each halving cuts the dissection's order of the sites, the largest cell's first. */
  private final int[] cuts;

  NestedGrids(Metric metric, RandomShift randomShift) {
    this.metric = metric;
    dissection =
        Dissection.compressed(
            randomShift.points(Indices.identity(metric.size())), randomShift.dimension(), 1);
    List<Cell> halved = new ArrayList<>();
    dissection.visit(
        cell -> {
          if (!cell.isLeaf()) {
            halved.add(cell);
          }
        });
    // Cells of one size are halved in no spatial order, so that a grid is evenly fine.
    halved.sort(
        Comparator.comparingInt(Cell::depth).thenComparingInt(cell -> Integer.reverse(cell.id())));
    cuts = halved.stream().mapToInt(cell -> cell.children().get(0).to()).toArray();
  }

  /** Returns where each of so many cells starts in the order, and last the number of sites. */
  private int[] starts(int cells) {
    int[] starts = Arrays.copyOf(Arrays.copyOf(cuts, cells - 1), cells + 1);
    starts[cells] = metric.size();
    Arrays.sort(starts);
    return starts;
  }

  /** Returns for each of so many cells the site that is nearest to the mean of its sites. */
  int[] representatives(int cells) {
    int[] starts = starts(cells);
    return IntStream.range(0, cells).map(cell -> central(starts[cell], starts[cell + 1])).toArray();
  }

  private int central(int from, int to) {
    double[] offCentre = new double[to - from];
    for (int axis = 0; axis < dissection.dimension(); axis++) {
      double mean = 0;
      for (int at = from; at < to; at++) {
        mean += dissection.coordinate(dissection.pointAt(at), axis) / (to - from);
      }
      for (int at = from; at < to; at++) {
        double gap = dissection.coordinate(dissection.pointAt(at), axis) - mean;
        offCentre[at - from] += gap * gap;
      }
    }
    int best = 0;
    for (int i = 1; i < offCentre.length; i++) {
      best = offCentre[i] < offCentre[best] ? i : best;
    }
    return dissection.pointAt(from + best);
  }

  /**
   * Reads a tour of some cells as one of more. The parts of each are in the dissection's order,
   * from the end that is nearer to where the tour comes from and further from where it goes.
   */
  int[] expand(int[] tour, int cells) {
    int[] coarse = starts(tour.length);
    int[] fine = starts(cells);
    int[] coarseSite = representatives(tour.length);
    int[] fineSite = representatives(cells);
    IntArrayList order = new IntArrayList(cells);
    for (int at = 0; at < tour.length; at++) {
      int first = Arrays.binarySearch(fine, coarse[tour[at]]);
      int last = Arrays.binarySearch(fine, coarse[tour[at] + 1]) - 1;
      int from = at == 0 ? coarseSite[tour[tour.length - 1]] : fineSite[order.topInt()];
      int to = coarseSite[tour[(at + 1) % tour.length]];
      boolean turned =
          metric.distance(from, fineSite[last]) + metric.distance(fineSite[first], to)
              < metric.distance(from, fineSite[first]) + metric.distance(fineSite[last], to);
      for (int part = first; part <= last; part++) {
        order.add(turned ? first + last - part : part);
      }
    }
    return order.toIntArray();
  }
}
