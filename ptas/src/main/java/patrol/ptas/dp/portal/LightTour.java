package patrol.ptas.dp.portal;

import org.jspecify.annotations.Nullable;
import patrol.ptas.dp.table.Drawing;

/**
 * An (m, r)-light tour and its shortcut. Such a tour crosses the cuts of a dissection only at their
 * m portals, uses no portal more than twice, and crosses no cell's boundary more than r times.
 *
 * @param portalLength the length before shortcutting, by way of the portals and the true sites
 * @param drawing the run, if it was asked for
 */
public record LightTour(
    int[] order, double length, double portalLength, @Nullable Drawing drawing) {}
