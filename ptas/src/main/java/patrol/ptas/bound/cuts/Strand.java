package patrol.ptas.bound.cuts;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import patrol.geometry.work.Indices;

/**
 * Distinct sites in a row, as along a road. A joint lies between two of them, and is open if no
 * edge joins the sites before it to those after it. Open joints break a stretch into pieces, each
 * of which the cycles must enter and leave, so few can be open. A comb may take a joint as a tooth,
 * and all the combs along a strand then share that allowance. Together they give the path and star
 * inequalities (Cornuéjols, Fonlupt and Naddef, 1985; Fleischmann, 1988), with weights that the LP
 * chooses. Immutable.
 */
public final class Strand {
  /** The joint that has so many sites before it. */
  public record Joint(Strand strand, int place) {
    /** Tells whether a set has all the sites on one side of the joint, and none on the other. */
    boolean isBorderOf(BitSet set) {
      boolean hasFirst = set.get(strand.at(0));
      for (int at = 0; at < strand.size(); at++) {
        if ((set.get(strand.at(at)) == hasFirst) != (at < place)) {
          return false;
        }
      }
      return true;
    }
  }

  private final int[] order;
  private final int[] sites;
  private final int hash;

  /** Takes over the array. */
  public Strand(int[] order) {
    this.order = order;
    sites = Indices.sorted(order);
    hash = Arrays.hashCode(order);
    for (int i = 1; i < sites.length; i++) {
      if (sites[i] == sites[i - 1]) {
        throw new IllegalArgumentException("a strand has the site " + sites[i] + " twice");
      }
    }
  }

  public int size() {
    return order.length;
  }

  public int at(int place) {
    return order[place];
  }

  public Joint joint(int place) {
    return new Joint(this, place);
  }

  /** Returns the sites in their row. The array must not be written. */
  public int[] order() {
    return order;
  }

  /** Returns the sites in ascending order. The array must not be written. */
  public int[] sites() {
    return sites;
  }

  /** Returns the sites from one place up to another, in ascending order. */
  public int[] sites(int from, int to) {
    return Indices.sorted(Arrays.copyOfRange(order, from, to));
  }

  Strand renumbered(int[] number) {
    return new Strand(Indices.pick(number, order));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Strand strand
        && hash == strand.hash
        && Arrays.equals(order, strand.order);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
