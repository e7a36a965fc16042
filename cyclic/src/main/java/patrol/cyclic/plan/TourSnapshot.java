package patrol.cyclic.plan;

import patrol.ptas.backend.spi.Provenance;

/**
 * A group's tour as it was at one moment. Later work on the group does not change it.
 *
 * @param order in the problem's site numbers
 */
public record TourSnapshot(Group group, int[] order, double length, Provenance provenance) {}
