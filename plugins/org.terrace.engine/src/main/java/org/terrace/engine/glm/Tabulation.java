package org.terrace.engine.glm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.StatUtils;
import org.terrace.engine.rating.Bands;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.rating.Response;
import org.terrace.engine.rating.Target;
import org.terrace.engine.rating.Terms;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.tariff.MonotoneBands;
import org.terrace.engine.tariff.Tariff;
import org.terrace.engine.tariff.TariffKey;
import org.terrace.engine.tariff.TariffKey.Kind;
import org.terrace.engine.tariff.TariffRow;
import org.terrace.engine.tariff.TariffRow.Estimate;
import org.terrace.engine.tariff.TariffRow.Status;
import org.terrace.engine.tariff.TariffRow.Volume;

/** Writes a fit out as a tariff, and says which rows have no estimate and why. */
final class Tabulation {
    /** Beyond this the exponential of a coefficient nears the ends of a double. */
    private static final double LARGEST_COEFFICIENT = 600;

    /** A level that expects this many claims of one peril and has none is taken not to be covered for it. */
    private static final double UNCOVERED_FROM = 5;

    private final Glm glm;
    private final Solution solution;
    private final Monitor monitor;
    private final double quantile;
    private final double dispersion;
    private final double[] variances;

    Tabulation(Glm glm, double confidence, Monitor monitor) {
        this.glm = glm;
        this.monitor = monitor;
        solution = glm.solution();
        quantile = Math.sqrt(2) * Erf.erfInv(confidence);
        dispersion = glm.dispersion();
        double[] information = new double[glm.cells().size()];
        double[] derivatives = new double[3];
        for (int cell = 0; cell < information.length; cell++) {
            if (solution.weight()[cell] > 0) {
                glm.model()
                        .family()
                        .kernel(solution.weight()[cell], glm.cells().total()[cell], solution.eta()[cell], derivatives);
                information[cell] = derivatives[Family.INFORMATION];
            }
        }
        Gram gram = glm.design().gram(information);
        gram.factorise(solution.dropped(), Newton.SINGULAR, () -> monitor.progress(0));
        variances = gram.inverseDiagonal(() -> monitor.progress(0.5));
    }

    Tariff tariff() {
        List<TariffRow> rows = new ArrayList<>();
        List<String> constant = new ArrayList<>();
        Map<TariffKey, Double> totals = new HashMap<>();
        for (Design.Placed placed : glm.design().slots()) {
            Slot slot = placed.slot();
            Experience levels =
                    glm.design().patterns().sum(slot.levels(), slot.keys().size());
            for (int level = 0; level < levels.size(); level++) {
                rows.add(row(placed, level, levels));
                totals.put(slot.keys().get(level), levels.total()[level]);
            }
            // Bands that were to be found come down to one where the column says nothing, which is no mistake.
            if (slot.base() >= 0
                    && levels.size() == 1
                    && !slot.keys().get(0).level().equals(Bands.label(Double.NaN, Double.NaN))) {
                constant.add(slot.keys().get(0).factor());
            }
        }
        if (glm.model().family() instanceof Lognormal && !Double.isNaN(dispersion)) {
            TariffKey key = TariffKey.of(Kind.CONSTANT, "(base)", "mean over median");
            rows.add(1, TariffRow.given(key, Math.exp(dispersion / 2), Volume.NONE));
        }
        Terms.Offset offset = glm.model().terms().offset();
        if (offset != null) {
            Kind kind = offset.isRelativity() ? Kind.OFFSET : Kind.LOG_OFFSET;
            rows.add(TariffRow.given(TariffKey.of(kind, offset.column(), offset.column()), 1, Volume.NONE));
        }
        if (!constant.isEmpty()) {
            monitor.warn("A factor with only one level has no effect: " + Phrases.examples(constant) + ".");
        }
        warnOfLetterCase(rows);
        warnOfOtherBases(rows);
        warn(
                rows.stream().filter(row -> row.relativity() == 0).toList(),
                "No claims where several were expected in",
                "The peril is taken not to be covered there, and the relativity is 0.",
                Status.NO_CLAIMS);
        String edit =
                "The relativity is set to 1, like the base level's. Merge such levels with others, or edit the tariff.";
        warn(
                rows.stream().filter(row -> row.relativity() > 0).toList(),
                "No claims to estimate",
                edit,
                Status.NO_CLAIMS,
                Status.NO_DATA);
        warn(
                rows,
                "No finite estimate for",
                "Some combination of levels has no claims, or only claims. " + edit,
                Status.UNBOUNDED);
        warn(
                rows,
                "Other terms already determine",
                "The relativity is set to 1. Remove one of the aliased terms.",
                Status.ALIASED);
        Tariff tariff = new Tariff(glm.targetName(), glm.model().family().name(), rows);
        // The limits were found so that the trend holds, but a fit with geography may tip two close bands.
        for (Terms.Variable variable : glm.model().terms().variables()) {
            if (variable instanceof Terms.Banded banded) {
                tariff = MonotoneBands.pooled(
                        tariff, banded.column(), banded.trend(), row -> totals.getOrDefault(row.key(), 0.0));
            }
        }
        return tariff;
    }

    private boolean isUncovered(TariffKey key, Status status, double weight) {
        Response response = glm.model().response();
        if (status != Status.NO_CLAIMS
                || response.rules().peril() == null
                || response.target() != Target.FREQUENCY
                || key.kind() == Kind.NUMERIC) {
            return false;
        }
        return weight
                        * StatUtils.sum(glm.cells().total())
                        / StatUtils.sum(glm.cells().weight())
                >= UNCOVERED_FROM;
    }

    private void warnOfOtherBases(List<TariffRow> rows) {
        Terms terms = glm.model().terms();
        for (Terms.Variable variable : terms.variables()) {
            String wanted = terms.baseLevels().get(variable.column());
            if (wanted != null && variable instanceof Terms.Levelled levelled) {
                rows.stream()
                        .filter(row -> row.status() == Status.BASE
                                && row.key().factor().equals(variable.column()))
                        .filter(row -> !row.key().level().equals(levelled.levelOf(wanted)))
                        .forEach(row -> monitor.warn("The level " + Phrases.quote(wanted)
                                + " has no claims to measure others against, so the base is "
                                + Phrases.quote(row.key().label()) + "."));
            }
        }
    }

    private TariffRow row(Design.Placed placed, int level, Experience levels) {
        Slot slot = placed.slot();
        TariffKey key = slot.keys().get(level);
        Volume volume = Volume.of(levels, level);
        int column = placed.column(level);
        if (column < 0) {
            return new TariffRow(key, 1, Status.BASE, Estimate.of(0), volume);
        }
        if (solution.dropped().get(column)) {
            Status status = whyDropped(column, levels.weight()[level], levels.total()[level]);
            return new TariffRow(
                    key, isUncovered(key, status, levels.weight()[level]) ? 0 : 1, status, Estimate.NONE, volume);
        }
        double value = solution.coefficients()[column];
        if (!(Math.abs(value) < LARGEST_COEFFICIENT)) {
            throw new InputException("The relativity of " + Phrases.quote(key.label())
                    + " is too extreme to write down. Band the numeric terms, or lower their degree.");
        }
        double error = Math.sqrt(dispersion * variances[column]);
        double high = Math.exp(value + quantile * error);
        Estimate estimate = new Estimate(
                value / slot.unit(),
                error / slot.unit(),
                Math.exp(value - quantile * error),
                Double.isFinite(high) ? high : Double.NaN);
        return new TariffRow(key, Math.exp(value), Status.FITTED, estimate, volume);
    }

    private Status whyDropped(int column, double weight, double total) {
        if (weight == 0) {
            return Status.NO_DATA;
        }
        if (glm.model().family().boundary(weight, total) < 0) {
            return Status.NO_CLAIMS;
        }
        return solution.aliased().get(column) ? Status.ALIASED : Status.UNBOUNDED;
    }

    private void warnOfLetterCase(List<TariffRow> rows) {
        Map<List<String>, String> first = new HashMap<>();
        List<String> pairs = new ArrayList<>();
        for (TariffRow row : rows) {
            TariffKey key = row.key();
            if (key.kind() == Kind.LEVEL) {
                String earlier =
                        first.putIfAbsent(List.of(key.factor(), key.level().toLowerCase(Locale.ROOT)), key.level());
                if (earlier != null && !earlier.equals(key.level())) {
                    pairs.add(key.factor() + " = " + earlier + " / " + key.level());
                }
            }
        }
        if (!pairs.isEmpty()) {
            monitor.warn("Some levels differ only in letter case, and are priced apart: " + Phrases.examples(pairs)
                    + ". If they mean the same, spell them alike.");
        }
    }

    private void warn(List<TariffRow> rows, String problem, String consequence, Status... statuses) {
        List<TariffRow> found = rows.stream()
                .filter(row -> List.of(statuses).contains(row.status()))
                .toList();
        if (!found.isEmpty()) {
            monitor.warn(problem + " " + Phrases.count(found.size(), "level") + " (exposure "
                    + Phrases.amount(found.stream()
                            .mapToDouble(row -> row.volume().exposure())
                            .sum()) + "): "
                    + Phrases.examples(
                            found.stream().map(row -> row.key().label()).toList()) + ". " + consequence);
        }
    }
}
