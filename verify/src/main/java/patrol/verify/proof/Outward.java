package patrol.verify.proof;

import java.util.stream.DoubleStream;

/**
 * Outward rounding. One operation on doubles is off by less than a step to the next double, so
 * {@code down(a + b)} is at most the true sum, and {@code up(a + b)} at least. Every inexact
 * operation of the checker is wrapped in one of the two.
 */
final class Outward {
  private Outward() {}

  static double down(double result) {
    return Math.nextDown(result);
  }

  static double up(double result) {
    return Math.nextUp(result);
  }

  /** Sums one term or more by halves, so that little is given away however many the terms are. */
  private static double sumDown(double[] terms, int from, int to) {
    if (to - from == 1) {
      return terms[from];
    }
    int middle = (from + to) >>> 1;
    return down(sumDown(terms, from, middle) + sumDown(terms, middle, to));
  }

  static double sumDown(DoubleStream terms) {
    double[] all = terms.toArray();
    return sumDown(all, 0, all.length);
  }

  static double sumUp(DoubleStream terms) {
    return -sumDown(terms.map(term -> -term));
  }
}
