package patrol.cyclic.plan;

import patrol.ptas.backend.spi.Provenance;

/**
 * A group's tour at one moment.
 *
 * @param order in the problem's site numbers
 */
public record TourSnapshot(Group group, int[] order, double length, Provenance provenance) {}
