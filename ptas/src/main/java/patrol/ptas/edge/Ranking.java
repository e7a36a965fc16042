package patrol.ptas.edge;

/**
 * How a capped table is filled. All but the cap are in mean edge lengths.
 *
 * @param toll μ, the charge for each edge across a cell's boundary that differs from the guide
 * @param rewiringToll the charge for each path whose ends the guide does not pair
 * @param margin how far behind the guide's state another may rank; ignored without a cap
 */
record Ranking(int cap, double toll, double rewiringToll, double margin) {}
