package patrol.ptas.bound.separation;

/** Thins out handles that are near copies, by counting how many hold each site. */
public final class OverlapFilter {
  private final int[] count;
  private final double most;

  /** Takes the mean count over a handle's sites from which it has no room. */
  public OverlapFilter(int sites, double most) {
    count = new int[sites];
    this.most = most;
  }

  public boolean hasRoom(int[] handle) {
    long sum = 0;
    for (int site : handle) {
      sum += count[site];
    }
    return sum < most * handle.length;
  }

  public void add(int[] handle) {
    for (int site : handle) {
      count[site]++;
    }
  }
}
