package patrol.ptas.call;

/**
 * All that one call of a backend gives back.
 *
 * @param exhausted whether more effort would change nothing
 */
public record BackendOutput(int[] order, boolean exhausted, Provenance provenance) {}
