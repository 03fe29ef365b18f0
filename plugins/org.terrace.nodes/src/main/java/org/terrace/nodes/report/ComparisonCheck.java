package org.terrace.nodes.report;

import java.util.Optional;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.nodes.marks.Origin;
import org.terrace.nodes.model.PriceSource;

/** The report's verdict is the comparison's, so that must have tested what the tariff holds. */
final class ComparisonCheck {
    private static final String PRICING = "pricing";

    private ComparisonCheck() {}

    /** Takes what made the comparison, the territories and the tariff. */
    static void run(Origin tested, Optional<Origin> drawn, Optional<Origin> tariff, Monitor monitor) {
        if (drawn.filter(origin -> !origin.belongsWith(tested)).isPresent()) {
            monitor.warn("The comparison did not test these territories. Give " + tested.node()
                    + " the same units as this node.");
        }
        tariff.filter(priced -> priced.settings().containsKey(PRICING))
                .filter(priced -> !pricing(priced, "valueColumn").equals(pricing(tested, "surfaceColumn")))
                .ifPresent(priced -> monitor.warn("The tariff's territories are priced "
                        + pricing(priced, "valueColumn")
                        + ", but the comparison tested them as priced " + pricing(tested, "surfaceColumn") + ". Set "
                        + SettingMention.of("TerritoryComparison.pricing") + " and its surface as in " + priced.node()
                        + "."));
    }

    private static String pricing(Origin origin, String surfaceKey) {
        return PriceSource.REFIT.name().equalsIgnoreCase(origin.settings().get(PRICING))
                ? "by a refit"
                : "from " + Phrases.quote(origin.settings().getOrDefault(surfaceKey, ""));
    }
}
