package org.terrace.cli.methods;

import org.terrace.cli.build.Stages;
import org.terrace.cli.build.ZoningMethod;
import org.terrace.engine.table.SharedColumns;
import org.terrace.nodes.smoothing.credibility.CredibilitySmoothingFactory;
import org.terrace.nodes.territories.zones.ZoneBandingFactory;

final class AndersonMethod implements ZoningMethod {
    @Override
    public String name() {
        return "anderson";
    }

    @Override
    public String title() {
        return "Zones by credibility smoothing";
    }

    @Override
    public String description() {
        return "Anderson (2003). A zone is a level of risk, and need not be one area.";
    }

    @Override
    public void draw(Stages stages) {
        CommonSteps.findResiduals(stages, "Actual over expected in each unit, in three samples.");
        stages.then(CredibilitySmoothingFactory.class, "Fit a, m and n")
                .set("effectColumn", SharedColumns.AUXILIARY_EFFECT);
        stages.then(ZoneBandingFactory.class, "Zones of equal exposure").set("rising", "true");
        stages.frame(
                "Zones",
                "The smoothing is fitted by predicting the second sample from the first. Bands of the result are the zones, and the third sample prices them. Zones that come out in the wrong order share a price.");
        stages.priceFrom(SharedColumns.ZONE_RELATIVITY);
    }
}
