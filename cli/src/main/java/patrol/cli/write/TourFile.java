package patrol.cli.write;

import java.io.IOException;
import java.io.Writer;
import patrol.cyclic.Cycle;

/** TSPLIB's tour format: each cycle as the input's node numbers, or else from 1, ended by -1. */
public final class TourFile {
  private TourFile() {}

  public static void write(Plan plan, Writer out) throws IOException {
    out.write(
        "NAME : patrol\nCOMMENT : %s\nTYPE : TOUR\nDIMENSION : %s\nTOUR_SECTION\n"
            .formatted(plan.caption().get(0), plan.sites().size()));
    for (Cycle cycle : plan.cycles()) {
      for (int site : cycle.sites()) {
        out.write(plan.file().nodeNumber(site) + "\n");
      }
      out.write("-1\n");
    }
    out.write("EOF\n");
  }
}
