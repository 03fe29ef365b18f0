package org.terrace.cli.methods;

import org.terrace.cli.build.Stages;
import org.terrace.cli.build.ZoningMethod;
import org.terrace.engine.table.SharedColumns;
import org.terrace.nodes.smoothing.rings.RingCredibilityFactory;
import org.terrace.nodes.territories.kmeans.KMeansTerritoriesFactory;

final class JenningsMethod implements ZoningMethod {
    @Override
    public String name() {
        return "jennings";
    }

    @Override
    public String title() {
        return "Territories by ring credibility and k-means";
    }

    @Override
    public String description() {
        return "Jennings (2008). Territories need not be connected.";
    }

    @Override
    public void draw(Stages stages) {
        CommonSteps.findResiduals(stages, "Actual and expected in each unit, given the rating factors.")
                .set("secondShare", "0")
                .set("freshShare", "0");
        stages.then(RingCredibilityFactory.class, "Rings of 5 to 50 miles")
                .set("effectColumn", SharedColumns.AUXILIARY_EFFECT);
        // Risk then counts as much as both coordinates.
        stages.then(KMeansTerritoriesFactory.class, "Cluster risk and place").set("valueWeight", "1.414");
        stages.frame("Boundaries", "Each unit borrows from ever wider rings. k-means then clusters risk and centroid.");
        stages.priceFrom(SharedColumns.SMOOTHED);
    }
}
