package org.terrace.cli.methods;

import org.terrace.cli.build.Stages;
import org.terrace.cli.build.ZoningMethod;

final class DistanceMethod implements ZoningMethod {
    @Override
    public String name() {
        return "distance";
    }

    @Override
    public String title() {
        return "Territories by distance smoothing";
    }

    @Override
    public String description() {
        return "Emanuelsson (2011), section 4.2. It suits units of very different sizes.";
    }

    @Override
    public void draw(Stages stages) {
        stages.backfit();
        CommonSteps.smoothByDistance(stages);
        CommonSteps.closeTerritories(
                stages, "Each unit borrows from those within a distance, which comes from the data.");
    }
}
