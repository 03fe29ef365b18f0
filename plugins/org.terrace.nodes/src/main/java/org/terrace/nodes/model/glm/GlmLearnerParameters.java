package org.terrace.nodes.model.glm;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.terrace.engine.glm.Glm;
import org.terrace.nodes.dialog.Limit;
import org.terrace.nodes.model.ModelParameters;

@LoadDefaultsForAbsentFields
final class GlmLearnerParameters extends ModelParameters {
    enum Distribution {
        @Label(
                value = "By target",
                description = "Poisson for frequency, Gamma for severity, Tweedie for pure premium.")
        AUTO,
        @Label(value = "Poisson", description = "For frequency, with the log link.")
        POISSON,
        @Label(value = "Gamma", description = "For severity, with the log link.")
        GAMMA,
        @Label(value = "Tweedie", description = "For pure premium, with the log link.")
        TWEEDIE,
        @Label(
                value = "Logit",
                description =
                        "For frequency: claims are successes out of as many trials as the exposure. With no exposure column, whether a row has a claim. Relativities are odds ratios.")
        LOGIT,
        @Label(value = "Lognormal", description = "For severity: least squares on the logarithm of the average claim.")
        LOGNORMAL
    }

    @Widget(title = "Family", description = "The distribution of the target.")
    Distribution family = Distribution.AUTO;

    @Widget(
            title = "Type III tests",
            description = "Test each term by refitting without it. When off, the Type III table is empty.")
    boolean typeThree = true;

    @Widget(title = "Confidence level", description = "The coverage of the Wald intervals.", advanced = true)
    @NumberInputWidget(minValidation = Limit.AboveZero.class, maxValidation = Limit.BelowOne.class)
    double confidence = Glm.CONFIDENCE;
}
