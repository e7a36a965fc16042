package patrol.geometry.work;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Temporary. */
public final class Tn {
  static final Map<String, Double> M = new ConcurrentHashMap<>();

  public static double d(String k, double v) {
    return M.computeIfAbsent(k, x -> Double.parseDouble(System.getProperty(k, "" + v)));
  }

  public static int i(String k, int v) {
    return (int) d(k, v);
  }

  static final double T = Execution.now();

  public static void log(String s) {
    if (i("log", 0) > 0) {
      System.err.printf("%.2f %s%n", Execution.now() - T, s);
    }
  }
}
