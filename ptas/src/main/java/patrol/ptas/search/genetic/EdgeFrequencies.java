package patrol.ptas.search.genetic;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.List;

/** How many members have each edge, and from that the entropy of the population. */
final class EdgeFrequencies {
  private final Long2IntOpenHashMap counts = new Long2IntOpenHashMap();

  /** What an edge adds to the entropy, by the number of members that have it. */
  private final double[] entropy;

  EdgeFrequencies(List<Member> members) {
    entropy = new double[members.size() + 2];
    for (int count = 1; count < entropy.length; count++) {
      double share = (double) count / members.size();
      entropy[count] = -share * StrictMath.log(share);
    }
    for (Member member : members) {
      for (int at = 0; at < member.links.length; at++) {
        if (at / 2 < member.links[at]) {
          counts.addTo(key(at / 2, member.links[at]), 1);
        }
      }
    }
  }

  private static long key(int low, int high) {
    return (long) low << 32 | high;
  }

  /**
   * Returns the entropy lost if a member's site gets other neighbours, over its edges to higher
   * sites.
   */
  double loss(Member member, int site, int first, int second) {
    double loss = 0;
    for (int slot = 0; slot < 2; slot++) {
      int old = member.links[2 * site + slot];
      int fresh = slot == 0 ? first : second;
      if (site < old && old != first && old != second) {
        int count = counts.get(key(site, old));
        loss += entropy[count] - entropy[count - 1];
      }
      if (site < fresh && !member.has(site, fresh)) {
        int count = counts.get(key(site, fresh));
        loss += entropy[count] - entropy[count + 1];
      }
    }
    return loss;
  }

  /** Counts a change that a member is about to make, as {@link Member#relink} takes it. */
  void count(Member member, int[] rows) {
    for (int at = 0; at < rows.length; at += 3) {
      int site = rows[at];
      for (int slot = 0; slot < 2; slot++) {
        if (site < member.links[2 * site + slot]) {
          counts.addTo(key(site, member.links[2 * site + slot]), -1);
        }
        if (site < rows[at + 1 + slot]) {
          counts.addTo(key(site, rows[at + 1 + slot]), 1);
        }
      }
    }
  }
}
