package patrol.ptas.job;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import patrol.ptas.dp.Drawing;

/**
 * What the backend did for one set of sites, over all its calls. A figure that does not apply is
 * NaN.
 */
public final class Trace {
  /** The length of the guide before the DP first ran. */
  public double guideLength = Double.NaN;

  /** What the DP itself took off the tours that led to the result. */
  public double dpGain;

  /** The length of the best light tour before shortcutting. */
  public double portalLength = Double.NaN;

  /** The parameters in force, under the names of their flags. */
  public final Map<String, Integer> parameters = new LinkedHashMap<>();

  /** The shortcut length under each shift that had a light tour. */
  public final List<Double> shiftLengths = new ArrayList<>();

  public @Nullable Drawing drawing;

  /** Says that more effort would change nothing. */
  public boolean exhausted;
}
