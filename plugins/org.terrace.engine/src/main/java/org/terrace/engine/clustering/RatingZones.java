package org.terrace.engine.clustering;

import java.util.Arrays;
import org.terrace.engine.geography.graph.DisjointSets;
import org.terrace.engine.rating.Bands;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;

/** Groups whole territories of like value, wherever they lie, so that each group can have one price. */
public final class RatingZones {
    private RatingZones() {}

    /** Returns each unit's zone, numbered from 0. Of all such groupings, it leaves the least weighted sum of squares within zones. */
    public static int[] of(int[] territories, TerritoryOptimiser.Surface surface, int count, Monitor monitor) {
        double[] means = surface.means(territories);
        Bands bands = LeastVarianceBands.of(means, Experience.sum(surface.weights(), territories, means.length), count);
        int[] zones = Arrays.stream(territories)
                .map(territory -> bands.indexOf(means[territory]))
                .toArray();
        if (DisjointSets.count(zones) < count) {
            monitor.warn("Made " + Phrases.count(DisjointSets.count(zones), "rating zone") + ", not "
                    + Phrases.amount(count) + ", because the territories have no more different values.");
        }
        return zones;
    }
}
