package patrol.geometry.index;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import patrol.geometry.work.DisjointSets;
import patrol.geometry.work.Indices;

/** A growing list of weighted edges. */
public final class Edges {
  private final IntArrayList ends;
  private final DoubleArrayList weights;

  public Edges() {
    this(8);
  }

  public Edges(int expected) {
    ends = new IntArrayList(2 * expected);
    weights = new DoubleArrayList(expected);
  }

  public void add(int a, int b, double weight) {
    ends.add(a);
    ends.add(b);
    weights.add(weight);
  }

  public void addAll(Edges more) {
    ends.addAll(more.ends);
    weights.addAll(more.weights);
  }

  public int size() {
    return weights.size();
  }

  public int from(int edge) {
    return ends.getInt(2 * edge);
  }

  public int to(int edge) {
    return ends.getInt(2 * edge + 1);
  }

  public double weight(int edge) {
    return weights.getDouble(edge);
  }

  public void setWeight(int edge, double weight) {
    weights.set(edge, weight);
  }

  public double total() {
    return Arrays.stream(weights.elements(), 0, size()).sum();
  }

  /** Returns the greatest weight, or 0 if there is no edge. */
  public double heaviest() {
    return Arrays.stream(weights.elements(), 0, size()).max().orElse(0);
  }

  /** Returns the edges' numbers, lightest first. */
  public int[] ascending() {
    return Indices.ascending(weights.toDoubleArray());
  }

  /** Returns a minimum spanning forest by Kruskal's method, lightest edge first. */
  public Edges spanningForest(int vertices) {
    Edges forest = new Edges();
    DisjointSets sets = new DisjointSets(vertices);
    for (int edge : ascending()) {
      if (sets.union(from(edge), to(edge))) {
        forest.add(from(edge), to(edge), weight(edge));
      }
    }
    return forest;
  }
}
