package org.terrace.cli.methods;

import org.terrace.cli.build.Stages;
import org.terrace.cli.build.ZoningMethod;
import org.terrace.engine.table.SharedColumns;
import org.terrace.nodes.model.spatial.SpatialGlmFactory;

final class AutoMethod implements ZoningMethod {
    @Override
    public String name() {
        return "auto";
    }

    @Override
    public String title() {
        return "Territories from a Spatial GLM";
    }

    @Override
    public String description() {
        return "The smoothing comes from the data, and every territory is one connected area.";
    }

    @Override
    public void draw(Stages stages) {
        stages.then(SpatialGlmFactory.class, "Factors and a smooth surface");
        stages.frame("Surface", "Rating factors and a smooth relativity for each unit are fitted together.");
        CommonSteps.optimise(stages);
        stages.testWhatIsLeft().set("surfaceColumn", SharedColumns.SMOOTHED);
    }
}
