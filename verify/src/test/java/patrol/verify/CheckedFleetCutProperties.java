package patrol.verify;

import net.jqwik.api.Tag;
import patrol.cyclic.bound.cuts.FleetCutProperties;

/** The solver's own tests of the cuts for a fleet, with every witness and proof confirmed too. */
@Tag("long")
class CheckedFleetCutProperties extends FleetCutProperties implements Checkers {}
