package patrol.cli.write;

import java.io.IOException;
import java.io.Writer;
import patrol.cyclic.Cycle;

/** TSPLIB's tour format: each cycle as the input's node numbers, or else from 1, ended by -1. */
public final class TourFile {
  private TourFile() {}

  public static void write(Plan plan, Writer out) throws IOException {
    out.write(
        "NAME : patrol\nCOMMENT : "
            + plan.caption().get(0)
            + "\nTYPE : TOUR\nDIMENSION : "
            + plan.sites().size()
            + "\nTOUR_SECTION\n");
    for (Cycle cycle : plan.cycles()) {
      for (int site : cycle.sites()) {
        out.write(plan.file().nodeNumber(site) + "\n");
      }
      out.write("-1\n");
    }
    out.write("EOF\n");
  }
}
