package patrol.geometry.index;

/** The few cheapest partners of a site under {@link ReducedDistances}, cheapest first. */
public final class CheapestPartners {
  private final int[] partners;
  private final double[] values;
  private int size;

  public CheapestPartners(int most) {
    partners = new int[most];
    values = new double[most];
  }

  /** Forgets the last site's partners, and finds those of another. */
  public void find(ReducedDistances distances, int site) {
    size = 0;
    distances.search(site, this::limit, this::accept);
  }

  /** Returns the value that a further partner would have to beat. */
  public double limit() {
    return size < values.length ? Double.POSITIVE_INFINITY : values[size - 1];
  }

  private void accept(int partner, double value) {
    int at = size < values.length ? size++ : size - 1;
    for (; at > 0 && values[at - 1] > value; at--) {
      values[at] = values[at - 1];
      partners[at] = partners[at - 1];
    }
    values[at] = value;
    partners[at] = partner;
  }

  public int size() {
    return size;
  }

  public int partner(int rank) {
    return partners[rank];
  }

  public double value(int rank) {
    return values[rank];
  }
}
