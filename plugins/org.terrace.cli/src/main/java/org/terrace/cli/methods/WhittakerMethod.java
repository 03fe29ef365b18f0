package org.terrace.cli.methods;

import org.terrace.cli.build.Stages;
import org.terrace.cli.build.ZoningMethod;
import org.terrace.engine.table.SharedColumns;
import org.terrace.nodes.smoothing.whittaker.WhittakerSmoothingFactory;

final class WhittakerMethod implements ZoningMethod {
    @Override
    public String name() {
        return "whittaker";
    }

    @Override
    public String title() {
        return "Territories by Whittaker smoothing";
    }

    @Override
    public String description() {
        return "Taylor's (1996) smoothing of actual over expected, cut into connected territories.";
    }

    @Override
    public void draw(Stages stages) {
        stages.backfit();
        // Backfitting gives the column of their effect only while the model has auxiliaries.
        stages.then(WhittakerSmoothingFactory.class, "Fit against roughness")
                .set("weightColumn", SharedColumns.MODEL_WEIGHT)
                .guessing("effectColumn");
        stages.frame("Surface", "Cross-validation can choose how much to smooth.");
        CommonSteps.optimise(stages);
        stages.testWhatIsLeft();
    }
}
