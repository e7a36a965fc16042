package patrol.ptas.dp.arora;

import patrol.ptas.dp.arora.Multisets.Group;

/**
 * The layout of a cell's table. A state says on which portals the paths through the cell end, and
 * how they pair those ends. Its cost is that of the shortest such paths through all the cell's
 * sites, and infinite if there are none. A table is one array, with a block for each number of ends
 * and each pairing, in which the placements of the ends stand by rank.
 *
 * @param mostEnds r, or less if no cell has portals for so many
 */
record StateSpace(int mostEnds, Multisets placements, Pairings pairings) {
  static StateSpace of(int mostPortals, int crossings, boolean planar) {
    int mostEnds = Math.min(crossings - crossings % 2, 2 * mostPortals);
    return new StateSpace(
        mostEnds, new Multisets(mostPortals, mostEnds), new Pairings(mostEnds, planar));
  }

  /** Returns where a block starts in the table of a cell with so many portals. */
  int block(int portals, int ends, int pairing) {
    int start = pairing == 0 ? 0 : pairing * placements.count(ends, portals);
    for (int fewer = 0; fewer < ends; fewer += 2) {
      start += pairings.count(fewer) * placements.count(fewer, portals);
    }
    return start;
  }

  int size(int portals) {
    return block(portals, mostEnds + 2, 0);
  }

  /**
   * Returns a table for another order of its portals.
   *
   * @param newPlace for each portal, its place in the new order. These must form at most two
   *     ascending runs, as after a rotation or a riffle shuffle.
   */
  double[] reordered(double[] table, int[] newPlace) {
    int firstRun = 1;
    while (firstRun < newPlace.length && newPlace[firstRun - 1] < newPlace[firstRun]) {
      firstRun++;
    }
    if (firstRun >= newPlace.length) {
      return table;
    }
    double[] result = new double[table.length];
    for (int ends = 0; ends <= mostEnds; ends += 2) {
      for (int firstEnds = 0; firstEnds <= ends; firstEnds++) {
        Group first = new Group(firstRun, firstEnds);
        Group last = new Group(newPlace.length - firstRun, ends - firstEnds);
        if (newPlace[0] > newPlace[newPlace.length - 1]) {
          rotate(table, result, first, last);
        } else {
          shuffle(table, result, newPlace, first, last);
        }
      }
    }
    return result;
  }

  /**
   * Moves the states that have so many ends on each run of portals, if the runs just change places.
   * That transposes their matrices.
   */
  private void rotate(double[] table, double[] result, Group first, Group last) {
    TableView from = new TableView(this, table, first, last, false);
    TableView to = new TableView(this, result, last, first, false);
    int ends = first.ends() + last.ends();
    int[] moved = pairings.shuffled(ends, (1 << ends) - (1 << last.ends()));
    for (int pairing = 0; pairing < moved.length; pairing++) {
      from.transposeInto(pairing, to, moved[pairing]);
    }
  }

  /**
   * Moves the states that have so many ends on each run of portals, however the runs interleave.
   */
  private void shuffle(double[] table, double[] result, int[] newPlace, Group first, Group last) {
    TableView from = new TableView(this, table, first, last, false);
    int ends = first.ends() + last.ends();
    int start = block(newPlace.length, ends, 0);
    int blockSize = placements.count(ends, newPlace.length);
    int[] others = new int[last.ends()];
    int[] rank = new int[from.columns()];
    int[] places = new int[from.columns()];
    for (int row = 0; row < from.rows(); row++) {
      for (int end = 0; end < others.length; end++) {
        others[end] = newPlace[first.portals() + placements.portalOf(others.length, end)[row]];
      }
      placements.merge(first, newPlace, others, rank, places);
      for (int column = 0; column < rank.length; column++) {
        int[] moved = pairings.shuffled(ends, places[column]);
        for (int pairing = 0; pairing < moved.length; pairing++) {
          result[start + moved[pairing] * blockSize + rank[column]] =
              table[from.start(pairing, row) + column];
        }
      }
    }
  }
}
