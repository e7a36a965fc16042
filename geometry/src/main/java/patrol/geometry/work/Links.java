package patrol.geometry.work;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Undirected paths and cycles, as up to two neighbours for each site. */
public final class Links {
  public static final int NONE = -1;
  private final int[] neighbour;

  public Links(int sites) {
    neighbour = Indices.filled(2 * sites, NONE);
  }

  /** Links a closed tour of all the sites. */
  public static Links of(int[] tour) {
    Links links = new Links(tour.length);
    for (int i = 0, before = tour[tour.length - 1]; i < tour.length; before = tour[i++]) {
      links.neighbour[2 * tour[i]] = before;
      links.neighbour[2 * before + 1] = tour[i];
    }
    return links;
  }

  public int get(int site, int slot) {
    return neighbour[2 * site + slot];
  }

  public boolean has(int a, int b) {
    return neighbour[2 * a] == b || neighbour[2 * a + 1] == b;
  }

  public boolean isFull(int site) {
    return !has(site, NONE);
  }

  /** Returns the neighbour of a site other than the one given. */
  public int onward(int site, int from) {
    return neighbour[2 * site] == from ? neighbour[2 * site + 1] : neighbour[2 * site];
  }

  public void add(int a, int b) {
    replace(a, NONE, b);
    replace(b, NONE, a);
  }

  public void remove(int a, int b) {
    replace(a, b, NONE);
    replace(b, a, NONE);
  }

  private void replace(int site, int old, int fresh) {
    neighbour[neighbour[2 * site] == old ? 2 * site : 2 * site + 1] = fresh;
  }

  /** Lists the cycle through a site, or the path that starts there. */
  public int[] cycleFrom(int start) {
    IntArrayList cycle = new IntArrayList();
    int from = isFull(start) ? get(start, 0) : NONE;
    int at = start;
    do {
      cycle.add(at);
      int next = onward(at, from);
      from = at;
      at = next;
    } while (at != start && at != NONE);
    return cycle.toIntArray();
  }
}
