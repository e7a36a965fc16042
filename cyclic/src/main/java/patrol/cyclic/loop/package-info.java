/** The loop that gives steps their turns, and the incumbent and bounds that it keeps. */
package patrol.cyclic.loop;
