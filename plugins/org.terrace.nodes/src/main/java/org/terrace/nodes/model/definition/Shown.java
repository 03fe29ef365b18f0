package org.terrace.nodes.model.definition;

import org.terrace.nodes.dialog.ShowsOnly;
import org.terrace.nodes.model.LossSettings;
import org.terrace.nodes.model.ResponseParameters;

/** When Model Definition shows a setting. Each is handed on all the same, for a later node that has another target of its own. */
final class Shown {
    private Shown() {}

    static final class ForPremium extends LossSettings.Tests implements ShowsOnly {
        ForPremium() {
            super(is(ResponseParameters.TargetReference.class, ResponseParameters.Modelled.PREMIUM));
        }
    }

    static final class ForAmounts extends LossSettings.Tests implements ShowsOnly {
        ForAmounts() {
            super(not(isFrequency()));
        }
    }

    static final class ForCapAmount extends LossSettings.Tests implements ShowsOnly {
        ForCapAmount() {
            super(isCappedAt(LossSettings.Capping.AMOUNT));
        }
    }

    static final class ForCapPercentile extends LossSettings.Tests implements ShowsOnly {
        ForCapPercentile() {
            super(isCappedAt(LossSettings.Capping.PERCENTILE));
        }
    }

    static final class ForProduct extends LossSettings.Tests implements ShowsOnly {
        ForProduct() {
            super(isProduct());
        }
    }
}
