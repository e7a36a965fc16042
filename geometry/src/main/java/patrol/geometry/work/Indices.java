package patrol.geometry.work;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Permutations and selections of arrays. */
public final class Indices {
  private Indices() {}

  public static int[] identity(int size) {
    int[] all = new int[size];
    for (int i = 0; i < size; i++) {
      all[i] = i;
    }
    return all;
  }

  public static int[] filled(int size, int value) {
    int[] all = new int[size];
    Arrays.fill(all, value);
    return all;
  }

  /** Returns the values of a function at 0..size-1. */
  public static double[] tabulate(int size, IntToDoubleFunction value) {
    return IntStream.range(0, size).mapToDouble(value).toArray();
  }

  /** Returns those of 0..size-1 that pass a test, in ascending order. */
  public static int[] where(int size, IntPredicate test) {
    return IntStream.range(0, size).filter(test).toArray();
  }

  public static int gcd(int a, int b) {
    return b == 0 ? a : gcd(b, a % b);
  }

  public static int[] inverse(int[] permutation) {
    int[] inverse = new int[permutation.length];
    for (int i = 0; i < inverse.length; i++) {
      inverse[permutation[i]] = i;
    }
    return inverse;
  }

  public static int[] pick(int[] values, int[] at) {
    int[] picked = new int[at.length];
    for (int i = 0; i < at.length; i++) {
      picked[i] = values[at[i]];
    }
    return picked;
  }

  /** Picks records of {@code width} values each. */
  public static double[] pick(double[] values, int width, int[] at) {
    double[] picked = new double[at.length * width];
    for (int i = 0; i < at.length; i++) {
      for (int j = 0; j < width; j++) {
        picked[i * width + j] = values[at[i] * width + j];
      }
    }
    return picked;
  }

  /** Returns the positions of the keys in ascending order, ties by position. */
  public static int[] ascending(double[] keys) {
    int[] order = identity(keys.length);
    DoubleArrays.radixSortIndirect(order, keys, true);
    return order;
  }

  public static int[] sorted(int[] values) {
    int[] copy = values.clone();
    Arrays.sort(copy);
    return copy;
  }

  public static void mark(boolean[] flags, int[] at, boolean value) {
    for (int i : at) {
      flags[i] = value;
    }
  }

  /** Returns the values that are in both of two ascending arrays. */
  public static int[] common(int[] first, int[] second) {
    int[] both = new int[Math.min(first.length, second.length)];
    int count = 0;
    for (int i = 0, j = 0; i < first.length && j < second.length; ) {
      if (first[i] == second[j]) {
        both[count++] = first[i++];
      } else if (first[i] < second[j]) {
        i++;
      } else {
        j++;
      }
    }
    return count == first.length ? first : Arrays.copyOf(both, count);
  }

  /** Returns the values of one ascending array that another lacks. */
  public static int[] without(int[] values, int[] dropped) {
    int[] rest = new int[values.length];
    int count = 0;
    int next = 0;
    for (int value : values) {
      while (next < dropped.length && dropped[next] < value) {
        next++;
      }
      if (next == dropped.length || dropped[next] != value) {
        rest[count++] = value;
      }
    }
    return Arrays.copyOf(rest, count);
  }

  public static boolean isPermutation(int[] order, int size) {
    return Arrays.equals(sorted(order), identity(size));
  }

  /**
   * Splits a sequence by the labels of its elements, keeping their order. Unused labels give no
   * part.
   */
  public static List<int[]> split(int[] sequence, int[] label) {
    int[] left = new int[Arrays.stream(label).max().orElse(0) + 1];
    for (int element : sequence) {
      left[label[element]]++;
    }
    int[][] parts = new int[left.length][];
    Arrays.setAll(parts, part -> new int[left[part]]);
    for (int i = sequence.length - 1; i >= 0; i--) {
      parts[label[sequence[i]]][--left[label[sequence[i]]]] = sequence[i];
    }
    return Arrays.stream(parts).filter(part -> part.length > 0).toList();
  }

  /** Rearranges a range so that no key before {@code middle} exceeds one from there on. */
  public static void select(
      int[] order, int from, int to, int middle, double[] keys, int width, int column) {
    int low = from;
    int high = to - 1;
    while (low < high) {
      double pivot =
          keys[
              order[low + Math.floorMod(HashCommon.mix(low + 31 * high), high - low + 1)] * width
                  + column];
      int i = low;
      int j = high;
      while (i <= j) {
        while (keys[order[i] * width + column] < pivot) {
          i++;
        }
        while (keys[order[j] * width + column] > pivot) {
          j--;
        }
        if (i <= j) {
          IntArrays.swap(order, i++, j--);
        }
      }
      if (j < middle) {
        low = i;
      }
      if (middle < i) {
        high = j;
      }
    }
  }
}
