/** Small random sets of sites, degenerate ones among them, for property tests. */
package patrol.geometry.generate;
