package patrol.ptas.bound.lp;

import com.sun.jna.Pointer;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.Arrays;
import java.util.Optional;

/**
 * The simplex method of COIN-OR's Clp. The native code is loaded at the first use, and keeps
 * nothing between calls, so any threads may call at once.
 */
public final class Simplex {

  /** Clp's status of a basic variable, which is that of a new row. */
  public static final int BASIC = 1;

  /** Clp's status of a variable at its lower bound, which is that of a new column. */
  public static final int AT_ZERO = 3;

  /** Clp keeps flags of its own in the other bits. */
  private static final int STATUS_BITS = 7;

  /** Which method goes on from a basis. */
  public enum Variant {
    /** After rows have been added. */
    DUAL,
    /** After columns have been added. */
    PRIMAL
  }

  /**
   * Where the method stopped.
   *
   * @param basis the status of each column, and then of each row
   */
  public record Solution(
      boolean optimal,
      double cost,
      double[] values,
      double[] reducedCosts,
      double[] duals,
      int[] basis,
      int pivots) {}

  private record Loading(Optional<ClpLibrary> library, Optional<String> whyUnavailable) {
    private static final String REMEDY =
        "; to unpack it where files may be executed, give Java -Djava.io.tmpdir=DIR -Djna.tmpdir=DIR";
    static final Loading ONCE = attempt();

    private static Loading attempt() {
      try {
        return new Loading(Optional.of(ClpLibrary.load()), Optional.empty());
      } catch (IOException | LinkageError | SecurityException e) {
        return new Loading(
            Optional.empty(), Optional.of("the LP solver Clp did not load (" + cause(e) + ")"));
      }
    }

    /**
     * JNA names the library on a first line, and gives the system's reason in an exception of its
     * own.
     */
    private static String cause(Throwable e) {
      if (e instanceof FileSystemException failure) {
        return "it could not be unpacked to " + failure.getFile() + REMEDY;
      }
      Throwable first = e.getSuppressed().length > 0 ? e.getSuppressed()[0] : e;
      return String.valueOf(first.getMessage()).lines().findFirst().orElse("")
          + (e instanceof UnsatisfiedLinkError ? REMEDY : "");
    }
  }

  private Simplex() {}

  /** Loads the solver if that has not been tried, and says why it cannot be used, if so. */
  public static Optional<String> whyUnavailable() {
    return Loading.ONCE.whyUnavailable;
  }

  /** Goes on from a basis, for at most so many pivots. */
  public static Solution solve(LinearProgram program, Variant variant, int[] basis, int pivots) {
    ClpLibrary clp = Loading.ONCE.library.orElseThrow();
    int columns = program.columns();
    int rows = program.rows();
    LinearProgram.Matrix matrix = program.matrix();
    Pointer model = clp.newModel();
    try {
      clp.setLogLevel(model, 0);
      clp.loadProblem(
          model,
          columns,
          rows,
          matrix.start(),
          matrix.row(),
          matrix.value(),
          new double[columns],
          program.most.elements(),
          program.costs.elements(),
          program.rowLeast.elements(),
          program.rowMost.elements());
      clp.scaling(model, 0);
      clp.setMaximumIterations(model, pivots);
      byte[] statuses = new byte[columns + rows];
      for (int i = 0; i < statuses.length; i++) {
        statuses[i] = (byte) basis[i];
      }
      clp.copyinStatus(model, statuses);
      boolean optimal = (variant == Variant.DUAL ? clp.dual(model, 0) : clp.primal(model, 0)) == 0;
      clp.statusArray(model).read(0, statuses, 0, statuses.length);
      int[] reached = new int[statuses.length];
      Arrays.setAll(reached, i -> statuses[i] & STATUS_BITS);
      return new Solution(
          optimal,
          clp.objectiveValue(model),
          clp.getColSolution(model).getDoubleArray(0, columns),
          clp.getReducedCost(model).getDoubleArray(0, columns),
          clp.getRowPrice(model).getDoubleArray(0, rows),
          reached,
          clp.numberIterations(model));
    } finally {
      clp.deleteModel(model);
    }
  }
}
