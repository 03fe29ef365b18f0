package org.terrace.engine.clustering;

import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;

/** Cuts a dendrogram for a user, and says why when the count is not the one that was asked for. */
public final class Cuts {
    static final String SEPARATE_COMPONENTS = "the map has that many separate components. To join them, set "
            + SettingMention.to("AdjacencyBuilder.islands", "link") + ".";

    private Cuts() {}

    /**
     * Returns each unit's cluster.
     *
     * @param whyNoFewer the reason that the dendrogram is a forest, and the fix, to follow "because"
     */
    static int[] cut(Dendrogram dendrogram, int k, String whyNoFewer, Monitor monitor) {
        if (k > dendrogram.unitCount()) {
            warn(dendrogram.unitCount(), k, "there are no more units. Each is its own territory.", monitor);
        } else if (k < dendrogram.fewestClusters()) {
            warn(dendrogram.fewestClusters(), k, whyNoFewer, monitor);
        }
        return dendrogram.cut(k);
    }

    /** Says that another number of territories was made, with the reason and the fix to follow "because". */
    public static void warn(int made, int asked, String why, Monitor monitor) {
        monitor.warn("Made " + Phrases.count(made, "territory", "territories") + ", not " + Phrases.amount(asked)
                + ", because " + why);
    }
}
