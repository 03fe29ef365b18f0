package org.terrace.engine.geography.borders;

/** A pair of neighbours that was added or removed, for an island or at the user's word. */
record Link(int unit, int neighbour, boolean added, boolean forIsland, double distanceKm) {}
